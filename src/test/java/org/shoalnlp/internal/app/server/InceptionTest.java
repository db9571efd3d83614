package org.shoalnlp.internal.app.server;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalnlp.internal.io.format.JsonTrees;
import org.shoalnlp.internal.text.source.Source;
import org.shoalnlp.internal.uima.cas.Xmi;

class InceptionTest {
  private static final String PREDICTED = "inception_internal_predicted";
  private static final String TEXT =
      "The pilot said that we lent a chart . The crew mended the nets .";

  @TempDir static Path folder;
  private static Served served;

  @BeforeAll
  static void start() {
    served = new Served(folder);
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  /**
   * A document as INCEpTION would send it: its tokens are cut at spaces, and it has no Shoal types.
   */
  private static JCas document(String text, String layer, String feature) throws Exception {
    TypeSystemDescription types =
        (TypeSystemDescription) TypeSystemDescriptionFactory.createTypeSystemDescription().clone();
    types.setTypes(
        Arrays.stream(types.getTypes())
            .filter(type -> !type.getName().startsWith("org.shoalnlp"))
            .toArray(TypeDescription[]::new));
    if (types.getType(layer) == null) {
      types.addType(layer, "", "uima.tcas.Annotation").addFeature(feature, "", "uima.cas.String");
    }
    types.getType(layer).addFeature(feature + "_score", "", "uima.cas.Double");
    types.getType(layer).addFeature(PREDICTED, "", "uima.cas.Boolean");
    JCas cas = JCasFactory.createJCas(types);
    cas.setDocumentText(text);
    Pattern.compile("\\S+")
        .matcher(text)
        .results()
        .forEach(word -> new Token(cas, word.start(), word.end()).addToIndexes());
    Pattern.compile("\\S[^.]*\\.")
        .matcher(text)
        .results()
        .forEach(words -> new Sentence(cas, words.start(), words.end()).addToIndexes());
    return cas;
  }

  private static void annotate(JCas cas, String layer, String feature, String words, String label) {
    Type type = cas.getTypeSystem().getType(layer);
    int begin = cas.getDocumentText().indexOf(words);
    FeatureStructure annotation =
        cas.getCas().createAnnotation(type, begin, begin + words.length());
    annotation.setStringValue(type.getFeatureByBaseName(feature), label);
    cas.addFsToIndexes(annotation);
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  private static String request(JCas cas, String layer, String feature, String project) {
    String document =
        "{\"xmi\":"
            + quoted(Xmi.write(cas))
            + ",\"documentId\":9007199254740993,\"userId\":\"../a\"}";
    return "{\"typeSystem\":%s,\"document\":%s,\"documents\":[%s],\"new\":1,\"metadata\":{\"layer\":\"%s\",\"feature\":\"%s\",\"projectId\":%s}}"
        .formatted(quoted(Xmi.typeSystem(cas)), document, document, layer, feature, project);
  }

  /** Replaces the CAS by the answer, and returns its suggestions. */
  private static List<Annotation> predict(
      Served server, JCas cas, String layer, String feature, String project) throws Exception {
    HttpResponse<String> answer =
        server.post("inception/predict", request(cas, layer, feature, project));
    assertThat(answer.statusCode()).as(answer::body).isEqualTo(200);
    cas.reset();
    Xmi.read(
        Source.of("answer", JsonTrees.parse(answer.body()).path("document").asText("")),
        cas,
        false);
    Type type = cas.getTypeSystem().getType(layer);
    return cas.<Annotation>select(type)
        .filter(each -> each.getBooleanValue(type.getFeatureByBaseName(PREDICTED)))
        .toList();
  }

  private static List<String> labels(
      Served server, JCas cas, String layer, String feature, String project) throws Exception {
    return predict(server, cas, layer, feature, project).stream()
        .map(
            each ->
                each.getCoveredText()
                    + "/"
                    + each.getStringValue(each.getType().getFeatureByBaseName(feature)))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS, PosValue, mended/VBD",
    "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS, coarseValue, mended/VERB",
    "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma, value, lent/lend",
    "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk, chunkValue, the nets/NP",
    "de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred, category, lent/lend.01",
    "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures, value,"
        + " nets/Number=Plur",
    "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures, tense,"
        + " mended/Past",
    "webanno.custom.Clause, kind, we lent a chart/S",
    "webanno.custom.WordSense, key, said/say%2:32:00::"
  })
  void theBundledModelsSuggestBeforeAnyTraining(String layer, String feature, String expected)
      throws Exception {
    assertThat(labels(served, document(TEXT, layer, feature), layer, feature, "0"))
        .contains(expected);
    assertThat(scores(document(TEXT, layer, feature), layer, feature, "0").values())
        .allSatisfy(score -> assertThat(score).isBetween(0.1, 1.0));
  }

  private static Map<String, Double> scores(JCas cas, String layer, String feature, String project)
      throws Exception {
    return predict(served, cas, layer, feature, project).stream()
        .collect(
            toMap(
                Annotation::getCoveredText,
                each ->
                    each.getDoubleValue(each.getType().getFeatureByBaseName(feature + "_score")),
                Math::min));
  }

  @Test
  void anAmbiguousWordScoresBelowAPlainOne() throws Exception {
    String layer = POS.class.getName();
    Map<String, Double> scores =
        scores(document("The zorped blicks rose .", layer, "PosValue"), layer, "PosValue", "0");
    assertThat(scores.get("zorped")).isLessThan(0.95).isLessThan(scores.get("The"));
  }

  @Test
  void aPredictionStraightAfterTrainingHasLearnedAndHasAScore() throws Exception {
    String layer = "webanno.custom.Boat";
    JCas taught =
        document(
            "We saw the Blue Gull today . They sold the Red Tern . ".repeat(100), layer, "kind");
    Stream.of("Blue Gull", "Red Tern")
        .forEach(name -> annotate(taught, layer, "kind", name, "boat"));
    JCas unseen = document("We sold the Red Tern today .", layer, "kind");
    assertThat(served.post("inception/train", request(taught, layer, "kind", "7")).statusCode())
        .isEqualTo(204);
    assertThat(scores(unseen, layer, "kind", "7"))
        .containsOnlyKeys("Red Tern")
        .allSatisfy((name, score) -> assertThat(score).isBetween(0.5, 1.0));
  }

  @Test
  void trainingOnLinksIsAccepted() throws Exception {
    String layer = SemPred.class.getName();
    assertThat(
            served
                .post(
                    "inception/train",
                    request(document(TEXT, layer, "arguments"), layer, "arguments", "0"))
                .statusCode())
        .isEqualTo(204);
  }

  @Test
  void aDependencyIsSuggestedWithBothItsTokens() throws Exception {
    JCas cas = document("We mended nets .", Dependency.class.getName(), "DependencyType");
    assertThat(predict(served, cas, Dependency.class.getName(), "DependencyType", "0"))
        .map(Dependency.class::cast)
        .map(
            arc ->
                String.join(
                    " ",
                    arc.getDependent().getCoveredText(),
                    arc.getDependencyType(),
                    arc.getGovernor().getCoveredText()))
        .containsExactly(
            "We nsubj mended", "mended root mended", "nets obj mended", ". punct mended");
  }

  @Test
  void aLinkIsSuggestedWhereBothItsEndsExist() throws Exception {
    JCas cas = document("The crew mended the nets .", SemPred.class.getName(), "arguments");
    new SemPred(cas, 9, 15).addToIndexes();
    new SemArg(cas, 0, 8).addToIndexes();
    assertThat(predict(served, cas, SemPred.class.getName(), "arguments", "0"))
        .flatMap(
            each ->
                ((SemPred) each)
                    .getArguments().stream()
                        .map(link -> link.getRole() + " " + link.getTarget().getCoveredText())
                        .toList())
        .containsExactly("ARG0 The crew");
    assertThat(cas.select(SemPred.class).count()).isEqualTo(2);
    assertThat(cas.select(SemArg.class).count()).isEqualTo(1);
  }

  /** Stopping waits for the training, and a later server has to find its result. */
  private static void trainAndStop(JCas cas, String layer, String feature, String project)
      throws Exception {
    try (Served trainer = new Served(folder)) {
      assertThat(
              trainer.post("inception/train", request(cas, layer, feature, project)).statusCode())
          .isEqualTo(204);
    }
  }

  @Test
  void anySpanLayerIsLearnedForItsProjectAlone() throws Exception {
    String layer = "webanno.custom.Thing";
    JCas taught =
        document(
            "Nobody has read this . We saw the Blue Gull today . They sold the Red Tern . Ann"
                + " painted the Grey Seal twice .",
            layer,
            "kind");
    Stream.of("Blue Gull", "Red Tern", "Grey Seal")
        .forEach(name -> annotate(taught, layer, "kind", name, "small boat"));
    String unseen = "We sold the Black Swan today .";
    assertThat(labels(served, document(unseen, layer, "kind"), layer, "kind", "1")).isEmpty();
    trainAndStop(taught, layer, "kind", "1");
    assertThat(labels(served, document(unseen, layer, "kind"), layer, "kind", "1"))
        .containsExactly("Black Swan/small boat");
    assertThat(labels(served, document(unseen, layer, "kind"), layer, "kind", "2")).isEmpty();
    assertThat(folder.toFile().list()).allMatch(name -> name.matches("[0-9a-f]{64}\\.model"));
  }

  @Test
  void entitiesAreSuggestedWithTheirScores() throws Exception {
    String layer = NamedEntity.class.getName();
    JCas cas = document("Lena Brandt flew to Oslo .", layer, "value");
    assertThat(predict(served, cas, layer, "value", "0"))
        .hasSize(2)
        .allSatisfy(
            each ->
                assertThat(each.getDoubleValue(each.getType().getFeatureByBaseName("value_score")))
                    .isStrictlyBetween(0.5, 1.0));
  }

  @Test
  void aProjectsOwnLabelsOfEntitiesTakeThePlaceOfTheBundledOnes() throws Exception {
    String layer = NamedEntity.class.getName();
    JCas taught =
        document(
            "We saw the Blue Gull . They sold the Red Tern . We painted the Grey Seal .",
            layer,
            "value");
    Stream.of("Blue Gull", "Red Tern", "Grey Seal")
        .forEach(name -> annotate(taught, layer, "value", name, "boat"));
    trainAndStop(taught, layer, "value", "4");
    assertThat(
            labels(
                served,
                document("We sold the Black Swan yesterday .", layer, "value"),
                layer,
                "value",
                "4"))
        .containsExactly("Black Swan/boat");
  }

  @Test
  void oneCorrectionChangesItsWordAndKeepsTheRest() throws Exception {
    String layer = POS.class.getName();
    JCas taught = document(TEXT, layer, "PosValue");
    annotate(taught, layer, "PosValue", "crew", "NNS");
    trainAndStop(taught, layer, "PosValue", "3");
    assertThat(
            labels(
                served,
                document("The crew lent us a boat .", layer, "PosValue"),
                layer,
                "PosValue",
                "3"))
        .containsExactly("The/DT", "crew/NNS", "lent/VBD", "us/PRP", "a/DT", "boat/NN", "./.");
  }

  @Test
  void noEntityOrImportIsFollowed() throws Exception {
    String layer = Chunk.class.getName();
    String good = request(document(TEXT, layer, "chunkValue"), layer, "chunkValue", "0");
    String doctype = "<!DOCTYPE a [<!ENTITY e SYSTEM 'nothing.txt'>]>";
    Map.of(
            good.replace("<typeSystemDescription", doctype + "<typeSystemDescription"),
            "DOCTYPE",
            good.replace("<xmi:XMI", doctype + "<xmi:XMI"),
            "DOCTYPE",
            good.replace("<types>", "<imports><import location='nothing.xml'/></imports><types>"),
            "<import>",
            good.replace("\"feature\":\"chunkValue", "\"feature\":\"value"),
            "no feature 'value'",
            "{\"metadata\":[]}",
            "lacks the string 'layer'")
        .forEach(
            (bad, cause) ->
                assertThat(bad)
                    .satisfies(
                        body -> {
                          HttpResponse<String> answer = served.post("inception/predict", body);
                          assertThat(answer.statusCode()).isEqualTo(400);
                          assertThat(answer.body()).contains(cause).hasLineCount(1);
                        }));
  }
}
