package org.shoalnlp.segment;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalnlp.Cases;
import org.shoalnlp.Shell;
import org.shoalnlp.internal.primitive.Limits;

class SegmenterTest {
  private static String split(String text) {
    return Segmenter.split(text).stream()
        .map(segment -> String.join(" ", segment.words()))
        .collect(joining(" | "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '¬',
      textBlock =
          """
          She didn't row; we can’t, and cannot. → She did n't row ; we ca n’t , and can not .
          Dr. Marsh left Tide Corp. on Jan. 5. He wept. → Dr. Marsh left Tide Corp. on Jan. 5 . | He wept .
          It sank near the U.S. The crew swam. → It sank near the U.S. | The crew swam .
          "Row!" she said. "Why?" → " Row ! " she said . | " Why ? "
          It cost $1,200.50 (3.5%) at 10:30. → It cost $ 1,200.50 ( 3.5 % ) at 10:30 .
          See https://example.org/a?b=1, or ada@example.org. → See https://example.org/a?b=1 , or ada@example.org .
          A well-known U.S.-built ship--the owners' pride... → A well-known U.S.-built ship -- the owners ' pride ...
          Land ho👍🏽🇳🇴👨‍👩‍👧 :-) → Land ho 👍🏽 🇳🇴 👨‍👩‍👧 :-)
          """)
  void followsTheTreebank(String text, String expected) {
    assertThat(split(text)).isEqualTo(expected);
  }

  @Test
  void aBlankLineEndsASentenceAndALineBreakDoesNot() {
    assertThat(split("Tides\r\n\r\nThe sea\r\nrose\u00a0again"))
        .isEqualTo("Tides | The sea rose again");
  }

  @Test
  void everyWayInTakesAbbreviationsAndHyphens(@TempDir Path folder) throws Exception {
    String text = "Ask Skip. Lind-Oke.";
    List<String> words = List.of("Ask", "Skip.", "Lind", "-", "Oke", ".");
    String file = Files.writeString(folder.resolve("own.txt"), "Skip.\n").toString();
    assertThat(
            Segmenter.forLanguage("en")
                .withAbbreviations(List.of("Skip"))
                .withHyphens("split")
                .segment(text))
        .map(Segment::words)
        .containsExactly(words);
    assertThat(
            Cases.sentences(
                Shell.piping(
                        text,
                        "annotate --layers pos --to json --hyphens split --abbreviations",
                        file)
                    .output(),
                true))
        .containsExactly(String.join(" ", words));
    JCas cas = JCasFactory.createText(text, "en");
    SimplePipeline.runPipeline(
        cas,
        AnalysisEngineFactory.createEngineDescription(
            "org.shoalnlp.desc.aggregates.ShallowParser",
            "abbreviationsLocation",
            file,
            "hyphens",
            "split"));
    assertThat(cas.select(Token.class).map(Token::getCoveredText)).isEqualTo(words);
    Shell.piping(text, "annotate --hyphens cut").failsWith(2, "keep, split");
    Shell.piping(text, "annotate --abbreviations", folder.resolve("none.txt"))
        .failsWith(1, "none.txt");
  }

  @Test
  void endlessTextIsSplit() {
    assertThat(Segmenter.split("wave ".repeat(1000) + "x".repeat(10_000)))
        .hasSize(3)
        .allMatch(
            segment -> segment.words().stream().allMatch(word -> word.length() <= Limits.TOKEN));
  }

  @Test
  void tokensCoverExactlyWhatIsNotSpace() {
    String[] parts = {
      "a", "B", "n't", "'", "\"", ".", "Mr", "-", "3", ",", " ", " ", "\n", "\f", "😀", "e\u0301",
      "\u200d", "www.", "@", ":", ")", "$", "海", "\ud83d"
    };
    Random random = new Random(1);
    for (int trial = 0; trial < 5000; trial++) {
      String text =
          random
              .ints(random.nextInt(14), 0, parts.length)
              .mapToObj(i -> parts[i])
              .collect(joining());
      int end = 0;
      for (Segment segment : Segmenter.split(text)) {
        for (int i = 0; i < segment.words().size(); i++) {
          assertThat(text.substring(end, segment.offsets().get(i)).strip()).isEmpty();
          assertThat(text.substring(segment.offsets().get(i))).startsWith(segment.words().get(i));
          // A word that a hyphen cuts at the end of a line is one token.
          assertThat(segment.words().get(i).replaceAll("- *\n *(?=\\S)", ""))
              .isNotEmpty()
              .doesNotContainAnyWhitespaces();
          end = segment.offsets().get(i) + segment.words().get(i).length();
        }
      }
      assertThat(text.substring(end).strip()).isEmpty();
    }
  }
}
