package org.shoalnlp.internal.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalnlp.Shell;
import org.shoalnlp.internal.app.spark.FileDocuments;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.source.RecordException;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.uima.CorpusReader;

/** A bad record stops the reading, or with --skip-bad costs only itself. */
class BadRecordsTest {
  @TempDir Path folder;

  /**
   * Each file has the words a, b and c in good records. The sign ¤ stands for a byte that fits
   * nothing.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '¬',
      textBlock =
          """
          CSV → id,text⏎1,a⏎2,x,x⏎3,b⏎4⏎5,"x⏎6,c → 3 5 6
          CSV → id,text⏎1,"x⏎2,a⏎3,"b"⏎4,x¤⏎5,c → 2 5
          JSON → {"text":"a"}⏎{"text":"x"⏎{"text":"b"}⏎oops⏎{"x":1}⏎{"text":"x¤"}⏎"c"⏎{"text":"x → 2 4 5 6 8
          JSON → [⏎ {⏎  "text": "a"⏎ },⏎ {⏎  "text": x,⏎  "m": [⏎   {"text": "x"}⏎  ]⏎ },⏎ "b", 7,⏎ "c",⏎ {x}⏎] → 6 11 13
          JSON → [{⏎ "text": "a"⏎}, {⏎ "text": x⏎}, {⏎ "text": "b"⏎}, "c"] → 4
          CONLL2000 → a DT O⏎⏎x DT O⏎x⏎x DT O⏎⏎b DT O⏎⏎x¤ DT O⏎x DT O⏎⏎c DT O → 4 9
          CONLLU → 1 a _ _ _ _ _ _ _ _⏎⏎1 x⏎2 x _ _ _ _ _ _ _ _⏎⏎1 b _ _ _ _ _ _ _ _⏎2 c _ _ _ _ _ _ _ _ → 3
          COLUMNS → word,pos⏎a,DT⏎⏎x,DT,x⏎x,DT⏎⏎b,DT⏎c,DT → 4
          PROPBANK → d 0 0 a DT - - -⏎⏎d 1 0 x DT (NP* - -⏎⏎d 2 0 b DT - - -⏎d 2 1 c DT - - - → 3
          BRACKETS → a/DT⏎x/DT x x/DT⏎b/DT⏎[x/DT⏎c/DT → 2 4
          PENN → (S (DT a))⏎(S (DT x)⏎(S⏎  (DT b))⏎junk⏎(S (DT c)) → 2 5
          PENN → ( (S (DT a)))⏎( (S (DT x)))⏎   (VP (VB x))))⏎( (S x⏎   (DT x)))⏎( (S (DT b) (DT c))) → 3 4
          SEMCOR → <s><wf>a</wf></s>⏎<s><wf>x⏎<wf>x</wf></s>⏎<s><wf>b</wf><wf>c</wf></s> → 2
          SENSEVAL → <lexelt><instance><context><head>a</head></context></instance>⏎<instance><context>x</context></instance>⏎<instance><context><head>b</head> c</context></instance></lexelt> → 2
          WSD_XML → <corpus><sentence><wf>a</wf></sentence>⏎<sentence><wf>x</wf><instance>x</instance><wf>x</wf></sentence><sentence>b c</sentence></corpus> → 2
          """)
  void eachBadRecordIsNamedAndTheOthersAreRead(Format format, String file, String lines) {
    for (String ending : List.of("\n", "\r\n")) {
      byte[] bytes =
          ("\u00ef\u00bb\u00bf" + file.replace("⏎", ending).replace('¤', '\u00ff'))
              .getBytes(ISO_8859_1);
      List<String> named = new ArrayList<>();
      List<PlainDocument> documents =
          Reading.documents(
              bytes, format, fault -> named.add(fault.getMessage().split(":", -1)[1]));
      assertThat(documents.stream().flatMap(document -> Row.words(document.text()).stream()))
          .containsExactly("a", "b", "c");
      assertThat(String.join(" ", named)).isEqualTo(lines);
      assertThatThrownBy(() -> Reading.documents(bytes, format))
          .hasMessageStartingWith("in:" + named.get(0) + ":")
          .hasMessageContaining("--skip-bad");
    }
  }

  @Test
  void aStrayMarkSwallowsNoLongRunOfRowsOfOneColumn() {
    byte[] bytes = ("text\n\"Great\n" + "It broke.\n".repeat(100) + "It is 15\"\n").getBytes(UTF_8);
    List<RecordException> faults = new ArrayList<>();
    assertThat(Reading.documents(bytes, Format.CSV, faults::add)).hasSize(101);
    assertThat(faults).singleElement().asString().contains("in:2:");
  }

  @Test
  void aLineThatIsTooLongIsOneBadRecord() {
    List<RecordException> faults = new ArrayList<>();
    byte[] bytes = ("a/DT\n" + "x".repeat(2 * Limits.LINE) + "\nb/DT\nx\n").getBytes(UTF_8);
    assertThat(Reading.documents(bytes, Format.TAGGED, faults::add).get(0).text())
        .isEqualTo("a\nb\n");
    assertThat(faults)
        .extracting(fault -> fault.getMessage().substring(0, 5))
        .containsExactly("in:2:", "in:4:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,text\n7,%s\n8,End.\n",
        "{\"id\":7,\"text\":\"%s\"}\n{\"id\":8,\"text\":\"End.\"}"
      })
  void aLongRecordIsCutAsAFileIs(String file) {
    String text = "The tide turned again. ".repeat(10_000);
    List<PlainDocument> documents =
        Reading.documents(
            file.formatted(text).getBytes(UTF_8), file.startsWith("id") ? Format.CSV : null);
    assertThat(documents).extracting(PlainDocument::id).containsExactly("7", "7#2", "7#3", "8");
    assertThat(documents.subList(0, 3))
        .extracting(PlainDocument::text)
        .isEqualTo(
            Reading.documents(text.getBytes(UTF_8), Format.TEXT).stream()
                .map(PlainDocument::text)
                .toList());
  }

  private void writeMixedFiles() throws IOException {
    Files.writeString(folder.resolve("a.pdf"), "%PDF-1.4");
    Files.writeString(folder.resolve("b.csv"), "text\nGulls cry.\n\"Open\nWe left.\n");
    Files.writeString(folder.resolve("c.xmi"), "<xmi:XMI");
  }

  @Test
  void theCommandReportsAndCountsWhatItSkips() throws IOException {
    writeMixedFiles();
    Shell result = Shell.run("annotate --layers pos --to conllu --skip-bad", folder);
    assertThat(result.status()).isZero();
    assertThat(result.out()).contains("b.csv#1\n", "b.csv#3\n");
    assertThat(result.err())
        .hasLineCount(4)
        .containsSubsequence(
            "a.pdf:1:", "b.csv:3:", "c.xmi:1:", "skipped 1 bad record and 2 bad files in all");
    Shell.run("annotate --skip-bad", folder.resolve("a.pdf")).failsWith(1, "PDF");
  }

  @Test
  void aUsersOwnPipelineMeetsNoException() throws Exception {
    writeMixedFiles();
    List<String> texts = new ArrayList<>();
    SimplePipeline.iteratePipeline(
            CollectionReaderFactory.createReaderDescription(
                CorpusReader.class,
                CorpusReader.PARAM_SOURCE_LOCATION,
                folder.toString(),
                CorpusReader.PARAM_SKIP_BAD,
                true))
        .forEach(cas -> texts.add(cas.getDocumentText()));
    assertThat(texts).containsExactly("Gulls cry.", "We left.");
  }

  @Test
  void trainingAndScoringGoOnToo() throws IOException {
    String corpus = "Gulls NNS B-NP\n\nx\n\ncry VBP B-VP\n";
    Path model = folder.resolve("m");
    for (Shell result :
        List.of(
            Shell.piping(corpus, "train chunk --skip-bad -o", model),
            Shell.piping(corpus, "evaluate chunk --skip-bad --model", model),
            Shell.piping("a B-NP B-NP\n\nx O O\nx\nx O O\n\nb B-NP B-NP\n", "score --skip-bad"))) {
      assertThat(result.status()).isZero();
      assertThat(result.err()).contains("skipped 1 bad record in all");
    }
    assertThat(
            Shell.piping("a B-NP B-NP\n\nx O O\nx\nx O O\n\nb B-NP B-NP\n", "score --skip-bad")
                .out())
        .startsWith("processed 2 tokens");
  }

  @Test
  void aTextColumnThatIsEmptyThroughoutGetsAWarning() {
    String table = "id,text,body\n1,,We row.\n2,,They sail.\n";
    assertThat(Shell.piping(table, "annotate --layers pos --from csv").err())
        .hasLineCount(1)
        .contains("no record has any text", "--text-column");
    assertThat(Shell.piping(table + "3,Go.,\n4,,x\n", "annotate --layers pos --from csv").err())
        .isEmpty();
  }

  @Test
  void sparksReaderGoesOnAfterABadRow() {
    List<String> found = new ArrayList<>();
    new FileDocuments(
            "t.csv",
            () -> new ByteArrayInputStream("id,text\n1,a\n2,x,x\n3,b\n".getBytes(UTF_8)),
            null,
            TableColumns.USUAL)
        .forEachRemaining(
            each ->
                found.add(
                    each.id()
                        + "="
                        + (each.fault() == null
                            ? each.document().text()
                            : each.fault().substring(0, 7))));
    assertThat(found).containsExactly("1=a", "2=t.csv:3", "3=b");
  }
}
