package org.shoalnlp.internal.io.format;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shoalnlp.internal.layer.coref.Coreference.CHAINS;

import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceLink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalnlp.Shell;
import org.shoalnlp.Span;
import org.shoalnlp.internal.evaluate.score.CorefScorer;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.primitive.Counts;
import org.shoalnlp.internal.text.Chains;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.uima.host.Host;
import org.shoalnlp.internal.uima.layers.Layers;
import org.shoalnlp.internal.uima.pipeline.Corpus;
import org.shoalnlp.internal.uima.pipeline.Experiment;

/** Chains come in from corpora, go through a CAS and JSON, and are scored. */
class ChainFormatsTest {
  private static final String GAP =
      """
      ID\tText\tPronoun\tPronoun-offset\tA\tA-offset\tA-coref\tB\tB-offset\tB-coref\tURL
      g\t😀 Ada Holt met Eva Reed before she left.\tshe\t31\tAda Holt\t2\tTRUE\tEva Reed\t15\tFALSE\t-
      """;

  @TempDir Path folder;

  private List<PlainDocument> read(String content, boolean joined) throws IOException {
    Path file = Files.writeString(folder.resolve("corpus"), content);
    Corpus corpus = new Corpus(List.of(file.toString()), null, null, "en");
    return new Experiment("coref", null, List.of(), Host.DEFAULT)
        .load(joined ? corpus.joiningTexts() : corpus)
        .documents();
  }

  private static List<String> chains(PlainDocument document) {
    return new Chains(CHAINS, document.sentences())
        .all().stream()
            .map(
                chain ->
                    chain.links().stream().map(link -> link.text(document)).collect(joining("|")))
            .toList();
  }

  @Test
  void conll2012HasADocumentForEachTextAndJsonKeepsItsChains() throws IOException {
    List<PlainDocument> documents = read(Files.readString(Shell.fixture("chains.conll")), false);
    assertThat(documents).extracting(PlainDocument::id).containsExactly("harbor", "yard", "light");
    assertThat(chains(documents.get(0)))
        .containsExactly(
            "Lena Brandt|She|Brandt|her",
            "a ferry|it|the ferry",
            "Tom Weller|Weller|he",
            "her cabin|it");
    for (PlainDocument document : documents) {
      StringBuilder json = new StringBuilder();
      new JsonWriter(Layers.KEYS).write(document, json);
      assertThat(chains(read(json.toString(), false).get(0))).isEqualTo(chains(document));
    }
  }

  @Test
  void litBankLeavesItsLastCellEmptyAndTextsNeverShareAChain() throws IOException {
    String blanks = "\t_".repeat(8) + "\t";
    String text =
        "#begin document (t); part 0\nt\t0\t0\tAda"
            + blanks
            + "(0)\nt\t0\t1\thurt"
            + blanks
            + "\nt\t0\t2\therself"
            + blanks
            + "(0)\n\n#end document\n";
    assertThat(chains(read(text + text, true).get(0)))
        .containsExactly("Ada|herself", "Ada|herself");
  }

  @Test
  void conlluHasMentionsInItsLastColumn() throws IOException {
    String rows =
        """
        # newdoc id = d
        # global.Entity = GRP-etype
        1 Ada _ _ NNP _ _ _ _ Entity=(1-person)
        2 rows _ _ VBZ _ _ _ _ Entity=(9-event
        3 her _ _ PRP$ _ _ _ _ Gloss=x|Entity=(2-object(1-person)
        4 boat _ _ NN _ _ _ _ Entity=2)|SpaceAfter=No
        """;
    assertThat(chains(read(rows, false).get(0))).containsExactly("Ada|her", "her boat");
  }

  @Test
  void gapCountsCodePointsAndAnEditedRowIsPlainText() throws IOException {
    assertThat(chains(read(GAP, false).get(0))).containsExactly("Ada Holt|she", "Eva Reed");
    assertThat(chains(read(GAP.replace("😀", "So"), false).get(0))).isEmpty();
  }

  @Test
  void gapIsReadAsOtherProgramsSaveIt() throws IOException {
    for (String saved :
        List.of(
            GAP.replace("Text", "text").replace("A-offset", " a-offset "),
            GAP.replace("\t31\t", "\t31.0\t"),
            GAP.replace("TRUE", " True ").replace("\tshe\t", "\tshe \t"),
            GAP.replace("TRUE", "1").replace("FALSE", "0"))) {
      assertThat(chains(read(saved, false).get(0))).containsExactly("Ada Holt|she", "Eva Reed");
    }
  }

  @Test
  void anEditedRowOfGapIsNamedAsNotScored() {
    String edited = GAP.lines().toList().get(1).replace("g\t😀", "edited\tSo");
    assertThat(Shell.piping(GAP + edited, "evaluate coref -").err())
        .hasLineCount(1)
        .contains("edited: not scored");
  }

  @Test
  void aMentionOutsideTheTokensIsRefused() {
    String json =
        "{'text':'Ada"
            + " left','offsetUnit':'codepoint','sentences':[{'tokens':[{'begin':0,'end':3,'text':'Ada'}]}],'chains':[[{'begin':4,'end':8}]]}";
    Shell.piping(json.replace('\'', '"'), "annotate --layers pos")
        .failsWith(1, "does not begin and end with tokens");
  }

  @Test
  void linksThatRunInACircleAreReadOnce() throws Exception {
    JCas cas = JCasFactory.createJCas();
    Layers.write(read(GAP, false).get(0), cas);
    List<CoreferenceLink> links = cas.select(CoreferenceLink.class).asList();
    links.get(2).setNext(links.get(0));
    assertThat(chains(Layers.read(cas))).containsExactly("Ada Holt|she", "Eva Reed");
  }

  /** The gold, found and correct counts of a measure, once the found chains have been changed. */
  private List<Long> counts(String corpus, String measure, UnaryOperator<Span> change)
      throws IOException {
    PlainDocument found = read(corpus, false).get(0);
    found.sentences().forEach(sentence -> sentence.get(CHAINS).replaceAll(change));
    Evaluation evaluation = new Evaluation("coref");
    new CorefScorer().score(read(corpus, false).get(0), found, evaluation);
    Counts counts = evaluation.measure(measure);
    return List.of(counts.gold(), counts.found(), counts.correct());
  }

  @Test
  void oneChainForAllIsScoredAsSuch() throws IOException {
    UnaryOperator<Span> merged = span -> new Span(span.begin(), span.end(), "all");
    assertThat(counts(GAP, "pronouns", span -> span)).containsExactly(1L, 1L, 1L);
    assertThat(counts(GAP, "pronouns", merged)).containsExactly(1L, 2L, 1L);
    String corpus = Files.readString(Shell.fixture("chains.conll"));
    assertThat(counts(corpus, "pronouns", span -> span)).containsExactly(5L, 5L, 5L);
    assertThat(counts(corpus, "pronouns", merged)).containsExactly(5L, 5L, 2L);
    assertThat(counts(corpus, "links", merged)).containsExactly(8L, 11L, 8L);
  }

  @Test
  void foldsAreDealtWholeDocuments() {
    Shell.run("evaluate coref --folds 4", Shell.fixture("chains.jsonl"))
        .failsWith(1, "3 documents");
  }
}
