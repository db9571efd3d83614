package org.shoalnlp;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.shoalnlp.chunk.Chunker;
import org.shoalnlp.clause.ClauseFinder;
import org.shoalnlp.pos.PosTagger;
import org.shoalnlp.role.Proposition;
import org.shoalnlp.role.RoleLabeller;
import org.shoalnlp.role.ScoredProposition;
import org.shoalnlp.sense.SenseTagger;
import org.shoalnlp.sense.TaggedSense;
import org.shoalnlp.tree.ConstituencyParser;

/**
 * A model that a user fine-tuned with the second release answers as it did then. The frozen one has
 * a tiny encoder and a voter on senses, and has learned the test fixtures only, so its answers for
 * other sentences are often wrong. The sentences are those whose labels withstood noise in its
 * weights, since processors round differently.
 */
public class FineTunedModelTest {
  public static final Path FROZEN = Path.of("src/test/resources/format-2/accurate-tuned.model");
  private static final Path ANSWERS = FROZEN.resolveSibling("accurate-tuned.out");
  private static final Pattern CONFIDENCE = Pattern.compile("(?<=@)[\\d.]+");
  private static final String WORDS = "words ";

  @Test
  void theReleasesModelGivesTheReleasesAnswersInEveryLayer() throws IOException {
    assertGivesTheFrozenAnswers(FROZEN);
  }

  public static void assertGivesTheFrozenAnswers(Path model) throws IOException {
    String expected = Files.readString(ANSWERS);
    String found =
        expected
            .lines()
            .filter(line -> line.startsWith(WORDS))
            .map(line -> answers(model.toString(), line.substring(WORDS.length())))
            .collect(joining());
    assertThat(CONFIDENCE.matcher(found).replaceAll(""))
        .isEqualTo(CONFIDENCE.matcher(expected).replaceAll(""));
    assertThat(confidences(found))
        .hasSizeGreaterThan(100)
        .containsExactly(confidences(expected), within(0.04));
  }

  private static double[] confidences(String answers) {
    return CONFIDENCE
        .matcher(answers)
        .results()
        .mapToDouble(number -> Double.parseDouble(number.group()))
        .toArray();
  }

  private static String answers(String model, String sentence) {
    List<String> words = List.of(sentence.split(" ", -1));
    List<String> tags = PosTagger.load(model).tag(words);
    List<Span> chunks = Chunker.load(model).chunk(words, tags);
    List<String> lines = new ArrayList<>();
    lines.add(WORDS + sentence);
    lines.add("tags " + String.join(" ", tags));
    lines.add("chunks" + spans(chunks));
    lines.add("clauses" + spans(ClauseFinder.load(model).find(words, tags, chunks)));
    lines.add("tree" + spans(ConstituencyParser.load(model).parse(words, tags)));
    for (TaggedSense tagged : SenseTagger.load(model).tag(words, tags)) {
      Span span = new Span(tagged.begin(), tagged.end(), tagged.sense().key());
      lines.add("sense" + span(span) + sure(tagged.sense().confidence()));
    }
    for (ScoredProposition scored : RoleLabeller.load(model).score(words, tags)) {
      Proposition frame = scored.proposition();
      StringBuilder line = new StringBuilder("frame ");
      line.append(frame.word()).append(' ').append(frame.roleset()).append(sure(scored.roleset()));
      for (int i = 0; i < frame.arguments().size(); i++) {
        line.append(span(frame.arguments().get(i))).append(sure(scored.arguments().get(i)));
      }
      lines.add(line.toString());
    }
    return String.join("\n", lines) + "\n\n";
  }

  private static String spans(List<Span> spans) {
    return spans.stream().map(FineTunedModelTest::span).collect(joining());
  }

  private static String span(Span span) {
    return " " + span.begin() + "-" + span.end() + " " + span.label();
  }

  private static String sure(double confidence) {
    return String.format(Locale.ROOT, " @%.3f", confidence);
  }
}
