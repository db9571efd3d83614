package org.shoalnlp.internal.app.corpora;

import static org.shoalnlp.internal.io.format.JsonTrees.items;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.text.PlainSentence.UNIVERSAL_TAGS;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.role.Roleset;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Spans;

/** PropBank's frame files as JSON Lines: the rolesets, and their labelled examples. */
public record FrameFiles(List<Roleset> rolesets, List<PlainSentence> examples) {
  private static final String LABEL = "(C-|R-)?ARG([0-5]|M-(?!PNC|TOP)[A-Z]{3})";

  public static FrameFiles read(CorpusFolder folder) {
    FrameFiles frames = new FrameFiles(new ArrayList<>(), new ArrayList<>());
    for (JsonNode entry : folder.jsonLines("frames/rolesets.jsonl.gz")) {
      Roleset roleset = roleset(entry);
      if (!roleset.id().matches(".+\\.(\\d+|LV)")) {
        continue;
      }
      frames.rolesets.add(roleset);
      entry
          .path("examples")
          .forEach(example -> example(roleset, example).ifPresent(frames.examples::add));
    }
    return frames;
  }

  private static Roleset roleset(JsonNode entry) {
    Map<String, String> roles = new LinkedHashMap<>();
    for (JsonNode role : entry.path("roles")) {
      if (role.path("n").asText("").matches("\\d")) {
        roles.put("ARG" + role.path("n").asText(""), role.path("descr").asText("").strip());
      }
    }
    return new Roleset(
        entry.path("id").asText(""),
        entry.path("file").asText(""),
        entry.path("name").asText("").strip(),
        aliases(entry, "v"),
        aliases(entry, "[nj]"),
        roles);
  }

  private static List<String> aliases(JsonNode entry, String pos) {
    return items(entry.path("aliases")).stream()
        .filter(alias -> alias.path("pos").asText("").matches(pos))
        .map(alias -> alias.path("text").asText(""))
        .distinct()
        .toList();
  }

  /** An example labels one predicate. One with traces or with spans that do not fit is left out. */
  private static Optional<PlainSentence> example(Roleset roleset, JsonNode example) {
    String[] words = example.path("text").asText("").split(" ", -1);
    List<Integer> verb =
        items(example.path("rel")).stream()
            .flatMap(piece -> items(piece.path("tokens")).stream())
            .map(JsonNode::asInt)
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
    for (JsonNode argument : example.path("args")) {
      String label = argument.path("type").asText("").replace("PNC", "PRP");
      if (!label.matches(LABEL)) {
        return Optional.empty();
      }
      spans.add(new Span(argument.path("start").asInt(), argument.path("end").asInt() + 1, label));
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
      sentence.get(UNIVERSAL_TAGS)[verb.get(0)] = "VERB";
    }
    sentence
        .get(FRAMES)
        .add(new Frame(verb.get(0), roleset.file(), roleset.id(), Spans.flat(spans)));
    return Optional.of(sentence);
  }
}
