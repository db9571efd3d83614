package org.shoalnlp.internal.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.shoalnlp.internal.io.format.Format;
import org.shoalnlp.internal.io.format.JsonShape;
import org.shoalnlp.internal.io.html.HtmlWriter;
import org.shoalnlp.internal.io.html.Page;
import org.shoalnlp.internal.layer.language.Language;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.uima.layers.Layers;
import org.shoalnlp.internal.uima.layers.ModelChoice;

/** The page and the description of the API, with the layers that there are filled in. */
final class FixedFiles {
  private FixedFiles() {}

  static String resource(String name) {
    try (InputStream in = FixedFiles.class.getResourceAsStream(name)) {
      return new String(requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String page(AnnotateRoute annotate) {
    HtmlWriter writer = new HtmlWriter(Layers.keysOf(Layers.names()));
    ModelChoice defaults = annotate.defaults();
    return resource("page.html")
        .replace("/*style*/", Page.style() + writer.switchStyle() + resource("page.css"))
        .replace(
            "<!--switches-->",
            writer.switches(layer -> " data-languages=\"" + languagesWith(layer, annotate) + "\""))
        .replace("<option>" + defaults.variant(), "<option selected>" + defaults.variant())
        .replace(
            "<option value=\"" + defaults.language() + "\"",
            "<option value=\"" + defaults.language() + "\" selected");
  }

  private static String languagesWith(String layer, AnnotateRoute annotate) {
    return Language.bundled().stream()
        .map(Language::code)
        .filter(code -> annotate.choice(code).hasModel(Layers.named(layer)))
        .collect(joining(" "));
  }

  static String openApi() {
    return resource("openapi.yaml")
        .replace("LAYERS", String.join(", ", Layers.names()))
        .replace("FORMATS", Format.OUTPUTS.stream().map(Format::label).collect(joining(", ")))
        .replace("DOCUMENT", schema(JsonShape.document(Layers.KEYS), "      ").strip());
  }

  private static String schema(JsonShape shape, String indent) {
    if (shape.isList()) {
      return indent
          + "type: array\n"
          + indent
          + "items:\n"
          + schema(new JsonShape(shape.kind(), false, shape.members()), indent + "  ");
    }
    StringBuilder yaml =
        new StringBuilder(indent + "type: " + Forms.lower(shape.kind().name()) + "\n");
    if (shape.members().containsKey("begin")) {
      yaml.append(indent).append("required: [begin, end]\n");
    }
    if (!shape.members().isEmpty()) {
      yaml.append(indent).append("properties:\n");
      shape
          .members()
          .forEach(
              (name, member) ->
                  yaml.append(indent + "  " + name + ":\n")
                      .append(schema(member, indent + "    ")));
    }
    return yaml.toString();
  }
}
