package org.shoalnlp.internal.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalnlp.Cases;
import org.shoalnlp.Shell;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.source.Source;

class FormatsTest {
  private static final String CLEAN =
      "The DT B-NP\n# # I-NP\n1/2 CD I-NP\nsank VBD B-VP\n\nWe PRP B-NP\n\n";

  static List<String> untidyColumns() {
    return List.of(
        CLEAN.replace(' ', '\t'),
        CLEAN.replace(" ", "   "),
        CLEAN.replace("\n", " \t\n"),
        "\n\n" + CLEAN.replace("\n\n", "\n\n\n \n"),
        "-DOCSTART- -X- O\n\n" + CLEAN,
        "# sent_id = 1\n# a note\n" + CLEAN.replace("We", "# text = We\nWe"),
        "word pos chunk\n" + CLEAN,
        CLEAN.replace("P\n", "P O\n"),
        CLEAN.replace("1/2", "1\\/2"),
        CLEAN.replace("B-", "I-"),
        CLEAN.replace("B-", "I-").replace("CD I", "CD E").replace("I-VP", "E-VP"),
        CLEAN.replace("CD I", "CD E").replace("B-VP", "S-VP"),
        CLEAN.replace("CD I", "CD L").replace("B-VP", "U-VP"));
  }

  @ParameterizedTest
  @MethodSource("untidyColumns")
  void untidyColumnsReadLikeCleanOnes(String text) {
    assertThat(Reading.as(Format.CONLL2000, text, null)).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource({
    "chunks.conll, CONLL2000",
    "clauses.conll, CONLL2001",
    "roles.conll, PROPBANK",
    "chinese.txt, BRACKETS"
  })
  void whatIsReadIsWrittenBack(String name, Format format) throws IOException {
    String text = Files.readString(Shell.fixture(name));
    assertThat(Reading.as(format, text, null)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '¬',
      textBlock =
          """
          1/2/CD 1\\/2/CD //SYM [/-LRB- → 1/2/CD 1/2/CD //SYM [/-LRB-
          [a/DT net/NN]NP-SBJ [[/( x/NN ]/)]NP → [a/DT net/NN]NP-SBJ [[/( x/NN ]/)]NP
          [ a/DT net/NN ]⏎tore/VBD|VBN ./. ⏎⏎[ it/PRP ]⏎⏎sank/VBD ⏎======================== → [a/DT net/NN]NP tore/VBD ./.⏎[it/PRP]NP sank/VBD
          ( (S (NP-SBJ (-NONE- *))⏎⏎ (VP (VB Row))) ) (ROOT (NP (NN Land))) → Row/VB⏎Land/NN
          # c⏎1-2⇥don't⇥_⇥_⇥_⇥_⇥_⇥_⇥_⇥_⏎1⇥do⇥do⇥AUX⇥VBP⇥_⇥0⇥root⇥_⇥_⏎2⇥n't⇥not⇥PART⇥RB⇥_⇥1⇥dep⇥_⇥_ → do/VBP n't/RB
          New York⇥NNP⇥B-NP⏎won⇥VBD⇥B-O → [New_York/NNP]NP won/VBD
          """)
  void formatsAreDetectedAndRead(String text, String expected) {
    assertThat(Reading.as(Format.BRACKETS, text.replace('⏎', '\n').replace('⇥', '\t'), null))
        .isEqualTo(expected.replace('⏎', '\n') + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sail and/or row, 1/2 way.",
        "(See below) The tide (high) came.",
        "<b>Ahoy</b> there",
        "# Notes\n\nWe sailed.",
        "Plan B\nPlan A",
        "I O U"
      })
  void proseIsText(String text) {
    assertThat(Format.detect(Source.of("in", text), TableColumns.USUAL)).isEqualTo(Format.TEXT);
  }

  @Test
  void bothPropbankLayoutsAreRead() {
    String expected = "d 0 0 We PRP - - - (ARG0*)\nd 0 1 row VBP - row row.01 (V*)\n\n";
    assertThat(
            Reading.as(
                Format.PROPBANK,
                """
                #begin document (d); part 000
                d 0 0 We PRP - - - - ada * (ARG0*) (1)
                d 0 1 row VBP - row 01 2 ada * (V*) -

                #end document
                """,
                null))
        .isEqualTo(expected);
    assertThat(Reading.as(Format.PROPBANK, "d 0 0 Row - - row row.XX\n", null))
        .isEqualTo("d 0 0 Row - - row row.XX (V*)\n\n");
  }

  @Test
  void semcorGivesSensesAndHidesWhatWouldLeakThem() {
    String text =
        """
        <contextfile>
        <s snum=1>
        <wf pos=NNP lemma=person pn=person wnsn=1 lexsn=1:03:00::>Ada_Marsh</wf>
        <punc>&</punc>
        <wf pos=JJ lemma=afloat wnsn=2;1 lexsn=3:00:00::;5:00:00:full(a):00>afloat</wf>
        <wf pos=NNS lemma=x wnsn=0 lexsn=1:00:00::>xs</wf>
        </s>
        """;
    assertThat(Reading.as(Format.KEYS, text, null))
        .isEqualTo("d.s0.t0 person%1:03:00::\nd.s0.t3 afloat%3:00:00:: afloat%5:00:00:full:00\n");
    PlainSentence sentence =
        Reading.documents(text.getBytes(UTF_8), null).get(0).sentences().get(0);
    assertThat(sentence.tags()).containsOnly("");
    assertThat(sentence.get(SENSES)).allMatch(mark -> mark.lemma().isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '¬',
      textBlock =
          """
          CONLL2000 → a DT B-NP⏎b NN⏎c NN I-NP → in:2: expected 3 columns but found 2
          CONLL2000 → a DT B-NP⏎b NN XYZ → in:2: the third column
          CONLL2001 → a DT O (S*⏎b NN O (S*⏎c NN O *S) → in:1: unbalanced brackets
          CONLL2001 → a DT O *⏎b NN O *S) → in:2: unbalanced brackets
          PENN → ⏎( (S (NN a)⏎( (S (NN b))) → in:2: unbalanced tree
          PENN → (S (NN a))⏎) → in:2: unbalanced tree
          PROPBANK → d 0 0 a DT (NP* - - → in:1: unbalanced brackets
          PROPBANK → d 0 0 a VB - a a.01 (V*) * → in:1: the sentence has 1 predicates but 2 role columns
          TAGGED → a/DT⏎b → in:2: expected word/TAG
          BRACKETS → a/DT⏎[b/NN c/NN → in:2: a chunk opens
          CONLLU → 1 a → in:1: expected a word number
          SENSEVAL → <lexelt>⏎<instance id='i'><context>a</context></instance></lexelt> → in:2: the instance 'i' has no word
          WSD_XML → <corpus><sentence>⏎<wf>a</sentence> → in:2: malformed XML
          SEMCOR → plain words → in:1: this looks like text
          """)
  void badInputNamesItsLineAndCause(Format format, String text, String message) {
    assertThatThrownBy(() -> Reading.as(Format.TAGGED, text.replace('⏎', '\n'), format))
        .isInstanceOf(ShoalException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void inputPastTheLimitsIsRefused() {
    Map.of(
            "x".repeat(Limits.LINE + 1),
            Format.TAGGED,
            "x".repeat(Limits.TOKEN + 1) + "/NN",
            Format.TAGGED,
            "a DT\n".repeat(Limits.SENTENCE + 1),
            Format.CONLL2000,
            "(S ".repeat(Limits.DEPTH + 2),
            Format.PENN)
        .forEach(
            (text, format) ->
                assertThatThrownBy(() -> Reading.as(Format.TAGGED, text, format))
                    .isInstanceOf(ShoalException.class)
                    .hasMessageContaining("limit"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<corpus><sentence><wf>&e;</wf></sentence></corpus>",
        "<lexelt><instance><context><head>&e;</head></context></instance></lexelt>",
        "<xmi:XMI xmlns:xmi='http://www.omg.org/XMI'>&e;</xmi:XMI>"
      })
  void externalEntitiesAreNotResolved(String body, @TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "kelp");
    Shell result =
        Shell.piping(
            "<!DOCTYPE x [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + body,
            "annotate --to tagged");
    result.failsWith(1, "standard input:1:");
    assertThat(result.out() + result.err()).doesNotContain("kelp");
  }

  @Test
  void mangledFilesGiveAResultOrOurOwnError() throws IOException {
    List<byte[]> seeds =
        new ArrayList<>(
            List.of(
                "( (S (NP (-NONE- *)) (VP (VB Row))))".getBytes(UTF_8),
                "<corpus><text><sentence><wf pos='X'>a</wf><instance id='i' pos='NOUN'>sea wall</instance></sentence></text></corpus>"
                    .getBytes(UTF_8),
                "1\ta\ta\tX\tDT\t_\t0\tr\t_\t_\n".getBytes(UTF_8)));
    for (String name :
        List.of(
            "clauses.conll",
            "roles.conll",
            "chinese.txt",
            "bank.xml",
            "harbor.semcor",
            "text.txt")) {
      seeds.add(Files.readAllBytes(Shell.fixture(name)));
    }
    for (Cases.Case given : Cases.of("files")) {
      seeds.add(given.fields().path("text").asText().getBytes(UTF_8));
    }
    List<Format> formats = List.copyOf(Format.INPUTS);
    byte[] telling = "()[]{},;:*/<>&#-_ \t\n=\"%".getBytes(UTF_8);
    Random random = new Random(1);
    int read = 0;
    for (int trial = 0; trial < 12_000; trial++) {
      byte[] seed = seeds.get(trial % seeds.size());
      byte[] bytes =
          Arrays.copyOf(
              seed, random.nextInt(4) == 0 ? 1 + random.nextInt(seed.length) : seed.length);
      for (int changes = random.nextInt(4); changes >= 0; changes--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(8) == 0
                ? (byte) random.nextInt(256)
                : telling[random.nextInt(telling.length)];
      }
      Format format = random.nextInt(3) == 0 ? formats.get(random.nextInt(formats.size())) : null;
      Throwable failure =
          catchThrowable(
              () ->
                  List.of(Format.CONLL2001, Format.PROPBANK, Format.CONLLU, Format.PENN)
                      .forEach(output -> Reading.as(output, bytes, format)));
      if (failure == null) {
        read++;
      } else {
        assertThat(failure).isInstanceOf(ShoalException.class).hasMessageMatching("in:.*");
      }
    }
    assertThat(read).isBetween(1000, 11_000);
  }
}
