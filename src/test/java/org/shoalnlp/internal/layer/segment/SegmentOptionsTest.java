package org.shoalnlp.internal.layer.segment;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.PlainSentence;

class SegmentOptionsTest {
  private static final SegmentOptions SPLIT = SegmentOptions.DEFAULT.with(Hyphens.SPLIT);

  private static String split(String text, SegmentOptions options) {
    return EnglishSegmenter.split(text, 0, text.length(), options).stream()
        .map(tokens -> String.join(" ", PlainSentence.at(text, tokens).words()))
        .collect(joining(" | "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          A well-known 14-year-old ship → A well - known 14 - year - old ship
          Re-send the e-mail to a non-co-worker → Re-send the e-mail to a non-co-worker
          An anti-war-poster of the mid-1980s → An anti-war - poster of the mid-1980s
          From 1969-1970 it rose 10%-15% → From 1969 - 1970 it rose 10 % - 15 %
          Call 555-123-4567 on 3/15/2001 or 2001-03-15 → Call 555-123-4567 on 3/15/2001 or 2001-03-15
          Tea and/or cake b/c of the 3rd at 9am-5pm → Tea and / or cake b/c of the 3rd at 9 am - 5 pm
          See my-notes.txt or http://a-b.org/c-d → See my-notes.txt or http://a-b.org/c-d
          A U.S.-built ship left the U.S. → A U.S. - built ship left the U.S .
          """)
  void splittingFollowsUniversalDependencies(String text, String words) {
    assertThat(split(text, SPLIT)).isEqualTo(words);
  }

  @Test
  void splittingKeepsSentencesWithinTheLimit() {
    String text = "a-b-c ".repeat(300);
    assertThat(EnglishSegmenter.split(text, 0, text.length(), SPLIT))
        .allMatch(tokens -> tokens.length <= 2 * Limits.RUNNING_SENTENCE);
  }

  @Test
  void splittingLosesNoCharacterAndMakesNoEmptyToken() {
    String[] parts = {"a", "re", "B", "-", "-", "/", ".", "3", "pm", "%", " ", "'", "nt", "°", "C"};
    Random random = new Random(1);
    for (int trial = 0; trial < 5000; trial++) {
      String text =
          random
              .ints(1 + random.nextInt(12), 0, parts.length)
              .mapToObj(i -> parts[i])
              .collect(joining());
      String words = split(text, SPLIT);
      assertThat(words.replaceAll("[ |]", "")).isEqualTo(text.replace(" ", ""));
      assertThat(words).as(text).doesNotContain("  ").isEqualTo(words.strip());
    }
  }

  @Test
  void ownAbbreviationsEndASentenceOnlyBeforeAPlainStart(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("own.txt"), "# ranks\nSkip.\n\nreg # rule\nz. B.\n");
    Abbreviations own = Abbreviations.read(file.toString());
    String text = "Ask Skip. Lind or SKIP. OKE. We skip. Read the Reg. The rest is z. B. Brot.";
    assertThat(split(text, SegmentOptions.DEFAULT.with(own)))
        .isEqualTo(
            "Ask Skip. Lind or SKIP. OKE . | We skip . | Read the Reg. | The rest is z. B. Brot .");
    assertThat(split(text, SegmentOptions.DEFAULT)).startsWith("Ask Skip . | Lind");
    assertThat(Abbreviations.of(own.entries())).isEqualTo(own);
  }

  @Test
  void whatIsNoAbbreviationIsRefusedWithItsLine(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("own.txt"), "Kpt.\nabt., bzw.\n");
    assertThatThrownBy(() -> Abbreviations.read(file.toString()))
        .hasMessageContainingAll("own.txt", "2", "'abt., bzw.' is no abbreviation");
    assertThatThrownBy(() -> Abbreviations.of(List.of(""))).hasMessageContaining("no abbreviation");
  }
}
