package org.shoalnlp.internal.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalnlp.Cases;
import org.shoalnlp.Shell;
import org.shoalnlp.internal.io.Writers;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.uima.layers.Layers;

/** What Shoal writes, it reads back whole or refuses by name. */
class RoundTripTest {
  private static final Set<Format> REFUSED =
      Set.of(Format.CSV, Format.HTML, Format.TERMINAL, Format.KEYS);
  private static final List<String> ODD =
      List.of(
          "(twice)",
          "{so}",
          "[1]",
          "#7",
          "and/or",
          "1/2",
          "\"well\"",
          "😀",
          "café",
          ":-)",
          "*",
          "_",
          "-",
          "$5",
          "it's",
          "<",
          "a_b",
          "\\",
          "]",
          "[",
          "#",
          "/");

  @TempDir Path folder;

  /** Sentences with odd words anywhere, also first. */
  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int sentence = 0; sentence < 3; sentence++) {
      List<String> words =
          new ArrayList<>(List.of("The crew said that she gave up the boat".split(" ", -1)));
      for (int odd = 0; odd < 3; odd++) {
        words.add(
            random.nextInt(3) == 0 ? 0 : random.nextInt(words.size()),
            ODD.get(random.nextInt(ODD.size())));
      }
      text.append(String.join(" ", words)).append(".\n\n");
    }
    return text.toString();
  }

  private static List<PlainDocument> annotated(int count) {
    Random random = new Random(1);
    String texts =
        Stream.generate(
                () ->
                    "\""
                        + new String(JsonStringEncoder.getInstance().quoteAsString(text(random)))
                        + "\"\n")
            .limit(count)
            .collect(joining());
    return Reading.documents(
        Shell.piping(texts, "annotate --from json --to json").output().getBytes(UTF_8), null);
  }

  private static String written(Format format, List<PlainDocument> documents) {
    DocumentWriter writer = Writers.of(format, Layers.KEYS);
    StringBuilder out = new StringBuilder(writer.head(""));
    documents.forEach(document -> writer.write(document, out));
    return out.append(writer.tail()).toString();
  }

  private static List<List<String>> words(List<PlainDocument> documents) {
    return PlainDocument.sentencesOf(documents).stream()
        .map(sentence -> List.of(sentence.words()))
        .toList();
  }

  @Test
  void everyFormatGivesBackTheSameOrIsRefused() {
    for (PlainDocument document : annotated(60)) {
      for (Format format : Format.OUTPUTS.stream().filter(each -> each != Format.XMI).toList()) {
        String output = written(format, List.of(document));
        if (REFUSED.contains(format)) {
          assertThatThrownBy(() -> Reading.documents(output.getBytes(UTF_8), null), "%s", output)
              .hasMessageMatching("in:1: .*Shoal's .*output.*");
        } else {
          List<PlainDocument> back = Reading.documents(output.getBytes(UTF_8), null);
          assertThat(words(back)).as(output).isEqualTo(words(List.of(document)));
          assertThat(written(format, back)).isEqualTo(output);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"text.txt", "lemmas.conllu", "roles.conll", "bank.xml", "harbor.semcor"})
  void jsonKeepsEveryLayerOnItsWayThroughXmi(String name) throws IOException {
    String json = Shell.run("annotate --to json", Shell.fixture(name)).output();
    Path file = Files.writeString(folder.resolve("first.jsonl"), json);
    Path xmi = folder.resolve("xmi");
    Path again = folder.resolve("again.jsonl");
    Shell.run(
            "run CorpusReader XmiWriter --param sourceLocation=" + file,
            "--param targetLocation=" + xmi)
        .output();
    Shell.run(
            "run CorpusReader JsonWriter --param singularTarget=true --param sourceLocation=" + xmi,
            "--param targetLocation=" + again)
        .output();
    assertThat(again).content(UTF_8).isEqualTo(json);
  }

  @Test
  void theMarksOfMarkdownStayNoWords() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.md"), "# Nets\n\nWe **un**tie them.\n\n    rm nets\n");
    String json = Shell.run("annotate --layers pos --to json", file).output();
    assertThat(
            Cases.sentences(Shell.piping(json, "annotate --layers chunk --to json").output(), true))
        .containsExactly("Nets", "We untie them .");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          "text":"Gulls cry." → "text":"Gulls" → outside the text
          "begin":6,"end":9,"label" → "begin":7,"end":9,"label" → does not begin and end with tokens
          "begin":6,"end":9,"label" → "begin":0,"end":9,"label" → chunks overlap
          "begin":6,"end":9,"text" → "begin":3,"end":9,"text" → tokens are empty, overlap
          """)
  void jsonThatWasEditedAmissIsRefused(String before, String after, String cause) {
    String json = Shell.piping("Gulls cry.", "annotate --layers chunk --to json").output();
    Shell.piping(json.replace(before, after), "annotate")
        .failsWith(1, "standard input:1: this is Shoal's own JSON", cause);
  }

  @ParameterizedTest
  @CsvSource({
    "pos, csv, pos",
    "'pos,chunk,lemma', tagged, chunk or lemma",
    "'role,sense', propbank, sense"
  })
  void aLayerThatTheFormatCannotShowIsNamed(String layers, String format, String unseen) {
    Shell result = Shell.piping("Gulls cry.", "annotate --layers", layers, "--to", format);
    assertThat(result.status()).isZero();
    assertThat(result.err())
        .isEqualToIgnoringNewLines(
            "shoal: the "
                + format
                + " format does not show "
                + unseen
                + "; json shows every layer");
  }
}
