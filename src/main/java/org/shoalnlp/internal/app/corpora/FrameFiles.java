package org.shoalnlp.internal.app.corpora;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shoalnlp.Span;
import org.shoalnlp.internal.io.format.JsonValue;
import org.shoalnlp.internal.layer.role.Roleset;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Spans;

/** PropBank's frame files as JSON Lines: the rolesets, and their labelled examples. */
public record FrameFiles(List<Roleset> rolesets, List<PlainSentence> examples) {
  private static final String LABEL = "(C-|R-)?ARG([0-5]|M-(?!PNC|TOP)[A-Z]{3})";

  public static FrameFiles read(CorpusFolder folder) {
    FrameFiles frames = new FrameFiles(new ArrayList<>(), new ArrayList<>());
    for (JsonValue entry : folder.jsonLines("frames/rolesets.jsonl.gz")) {
      Roleset roleset = roleset(entry);
      if (!roleset.id().matches(".+\\.(\\d+|LV)")) {
        continue;
      }
      frames.rolesets.add(roleset);
      entry
          .get("examples")
          .items()
          .forEach(example -> example(roleset, example).ifPresent(frames.examples::add));
    }
    return frames;
  }

  private static Roleset roleset(JsonValue entry) {
    Map<String, String> roles = new LinkedHashMap<>();
    for (JsonValue role : entry.get("roles").items()) {
      if (role.get("n").text().matches("\\d")) {
        roles.put("ARG" + role.get("n").text(), role.get("descr").text().strip());
      }
    }
    return new Roleset(
        entry.get("id").text(),
        entry.get("file").text(),
        entry.get("name").text().strip(),
        aliases(entry, "v"),
        aliases(entry, "[nj]"),
        roles);
  }

  private static List<String> aliases(JsonValue entry, String pos) {
    return entry.get("aliases").items().stream()
        .filter(alias -> alias.get("pos").text().matches(pos))
        .map(alias -> alias.get("text").text())
        .distinct()
        .toList();
  }

  /** An example labels one predicate. One with traces or with spans that do not fit is left out. */
  private static Optional<PlainSentence> example(Roleset roleset, JsonValue example) {
    String[] words = example.get("text").text().split(" ", -1);
    List<Integer> verb =
        example.get("rel").items().stream()
            .flatMap(piece -> piece.get("tokens").items().stream())
            .map(JsonValue::integer)
            .sorted()
            .toList();
    List<Span> spans = new ArrayList<>();
    for (int word : verb) {
      Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
      if (last != null && last.end() == word) {
        spans.set(spans.size() - 1, new Span(last.begin(), word + 1, last.label()));
      } else {
        spans.add(new Span(word, word + 1, last == null ? "V" : "C-V"));
      }
    }
    for (JsonValue argument : example.get("args").items()) {
      String label = argument.get("type").text().replace("PNC", "PRP");
      if (!label.matches(LABEL)) {
        return Optional.empty();
      }
      spans.add(
          new Span(argument.get("start").integer(), argument.get("end").integer() + 1, label));
    }
    if (verb.isEmpty()
        || Arrays.stream(words)
            .anyMatch(word -> word.isEmpty() || word.startsWith("*") || word.startsWith("["))
        || spans.stream().anyMatch(span -> span.begin() >= span.end() || span.end() > words.length)
        || Spans.flat(spans).size() < spans.size()) {
      return Optional.empty();
    }
    PlainSentence sentence = new PlainSentence(words);
    if (roleset.others().isEmpty()) {
      sentence.coarseTags()[verb.get(0)] = "VERB";
    }
    sentence.frames().add(new Frame(verb.get(0), roleset.file(), roleset.id(), Spans.flat(spans)));
    return Optional.of(sentence);
  }
}
