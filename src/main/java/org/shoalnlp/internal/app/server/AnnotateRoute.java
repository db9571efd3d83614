package org.shoalnlp.internal.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.eclipse.jetty.http.HttpStatus;
import org.shoalnlp.internal.io.Writers;
import org.shoalnlp.internal.io.format.DocumentWriter;
import org.shoalnlp.internal.io.format.Format;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.language.Language;
import org.shoalnlp.internal.layer.segment.LineBreaks;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.source.Source;
import org.shoalnlp.internal.uima.cas.Xmi;
import org.shoalnlp.internal.uima.layers.Layers;
import org.shoalnlp.internal.uima.layers.ModelChoice;
import org.shoalnlp.internal.uima.pipeline.EnginePool;

/** Annotates the text in a request's body, as {@code shoal annotate} does standard input. */
record AnnotateRoute(EnginePool engines, ModelChoice defaults) {
  private static final List<String> PARAMETERS =
      List.of("layers", "variant", "language", "to", "line-breaks", "id");

  /** The user's own models serve their own language, and bundled ones any other. */
  ModelChoice choice(String language, String variant) {
    return new ModelChoice(
        language, variant, language.equals(defaults.language()) ? defaults.models() : List.of());
  }

  ModelChoice choice(String language) {
    return choice(
        language, language.equals(defaults.language()) ? defaults.variant() : Catalog.FAST);
  }

  Answer answer(Map<String, String> query, byte[] body) {
    for (String name : query.keySet()) {
      if (!PARAMETERS.contains(name)) {
        throw SettingException.unknown("parameter", name, PARAMETERS);
      }
    }
    String language = Languages.primary(query.getOrDefault("language", defaults.language()));
    List<String> known =
        Stream.concat(
                Stream.of(defaults.language()), Language.bundled().stream().map(Language::code))
            .distinct()
            .toList();
    if (!known.contains(language)) {
      throw SettingException.unknown("language", language, known);
    }
    Format format = Format.output(query.getOrDefault("to", "json"));
    String asked = query.getOrDefault("layers", "");
    List<String> layers = asked.isEmpty() ? List.of() : List.of(asked.split(",", -1));
    return engines
        .annotate(
            choice(language, query.getOrDefault("variant", choice(language).variant())),
            layers,
            LineBreaks.named(query.getOrDefault("line-breaks", "auto")),
            new PlainDocument(query.getOrDefault("id", "stdin"), text(body), List.of()),
            cas -> write(cas, format))
        .with(
            format.warning(layers.stream().<Key<?>>map(name -> Layers.named(name).key()).toList()));
  }

  private static String text(byte[] body) {
    try (Source source = new Source("the body", new ByteArrayInputStream(body), UTF_8.name())) {
      String text = source.take(Limits.DOCUMENT + 1);
      if (text.length() > Limits.DOCUMENT) {
        throw new Refusal(
            HttpStatus.PAYLOAD_TOO_LARGE_413,
            "the text has more than " + Limits.DOCUMENT + " characters; send it in parts");
      }
      return text;
    }
  }

  private static Answer write(JCas cas, Format format) {
    if (format == Format.XMI) {
      return Answer.of("application/xml", Xmi.write(cas));
    }
    DocumentWriter writer = Writers.of(format, Layers.KEYS);
    StringBuilder out = new StringBuilder(writer.head());
    writer.write(Layers.read(cas), out);
    String type =
        switch (format) {
          case JSON -> "application/json";
          case CSV -> "text/csv";
          case HTML -> "text/html";
          default -> "text/plain";
        };
    return Answer.of(type, out.append(writer.tail()).toString());
  }

  /** Loads the default models, and returns the type system of their XMI. */
  String warmUp() {
    return engines.annotate(
        defaults,
        List.of(),
        LineBreaks.AUTO,
        new PlainDocument("", "Shoal is ready.", List.of()),
        Xmi::typeSystem);
  }
}
