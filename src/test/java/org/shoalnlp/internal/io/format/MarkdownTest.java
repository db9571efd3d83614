package org.shoalnlp.internal.io.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalnlp.Cases;
import org.shoalnlp.Shell;

class MarkdownTest {
  @TempDir Path folder;

  private Path saved(String text) throws IOException {
    return Files.writeString(folder.resolve("notes.md"), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '¬',
      textBlock =
          """
          ---⏎title: Log⏎---⏎Repairs⏎=======⏎we **sailed**. *It* rained. → Repairs / we sailed . / It rained .
          - one net⏎- [x] two ~~old~~ oars⏎  1. a mast → one net / two old oars / a mast
          > We left the⏎> harbor at **Ada**'s word. → We left the harbor at Ada 's word .
          | boat | crew |⏎|---|---|⏎| Gull | two men | → boat / crew / Gull / two men
          See [the map][m] ![a map](m.png) now[^1].⏎⏎[m]: https://example.org "Map" → See the map now .
          Run `make` first.⏎⏎    rm nets⏎⏎~~~⏎rm oars⏎~~~⏎Then **un**tie \\#2. → Run make first . / Then untie # 2 .
          <p align="center">Our <b>boat</b></p>⏎<!-- a⏎note -->⏎⏎It sank<br>we swam → Our boat / It sank / we swam
          We met [Ada](https://example.org/a/very/long/address/that/fills/the/line)⏎Marsh in Dover. → We met Ada Marsh in Dover .
          """)
  void marksAreNoWords(String markdown, String expected) throws IOException {
    for (String ending : List.of("\n", "\r\n")) {
      String text = markdown.replace("⏎", ending);
      String json = Shell.run("annotate --layers pos --to json", saved(text)).output();
      assertThat(String.join(" / ", Cases.sentences(json, true))).isEqualTo(expected);
      assertThat(JsonTrees.parse(json).path("text").asText()).isEqualTo(text);
    }
  }

  @Test
  void offsetsPointIntoTheFile() throws IOException {
    String json =
        Shell.run("annotate --layers pos --to json", saved("# 😀\n\nWe [*row*](x) on.\n")).output();
    assertThat(json).contains("{\"begin\":10,\"end\":13,\"text\":\"row\"");
  }

  @Test
  void chineseWordsHaveNoMarks() throws IOException {
    String json =
        Shell.run(
                "annotate --language zh --layers pos --to json",
                saved("# 天气\n\n我们**今天**去[北京](a.html)。\n"))
            .output();
    assertThat(Cases.sentences(json, true)).containsExactly("天气", "我们 今天 去 北京 。");
  }

  @Test
  void aFileOfCodeAloneHasNoSentences() throws IOException {
    assertThat(
            Shell.run("annotate --layers pos --to tagged", saved("```\nrm nets\n```\n")).output())
        .isEmpty();
  }

  @Test
  void theGapsSurviveXmiAndCutting() throws IOException {
    Path xmi = folder.resolve("xmi");
    String unit = "We **row**.\n\n```\n" + "rm nets\n\n".repeat(4000) + "```\n\n";
    Shell.run(
            "run MarkdownReader XmiWriter --param sourceLocation=" + saved(unit.repeat(3)),
            "--param targetLocation=" + xmi)
        .output();
    assertThat(xmi.toFile().list()).hasSizeGreaterThan(2);
    assertThat(Shell.run("annotate --layers pos --to tagged", xmi).output().replaceAll("/\\S+", ""))
        .isEqualTo("We row .\n".repeat(3));
  }
}
