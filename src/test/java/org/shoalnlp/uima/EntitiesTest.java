package org.shoalnlp.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shoalnlp.internal.layer.entity.Entities.ENTITIES;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Event;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Organization;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Product;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.apache.uima.ruta.engine.Ruta;
import org.dkpro.core.io.conll.Conll2003Writer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalnlp.Shell;
import org.shoalnlp.internal.text.source.Source;
import org.shoalnlp.internal.uima.cas.Xmi;
import org.shoalnlp.internal.uima.layers.Layers;
import org.shoalnlp.type.EntityConfidence;

/** Entities in the CAS, beside DKPro Core's components and Ruta. */
class EntitiesTest {
  private static final String TEXT = "Microsoft hired Lena Brandt in Oslo on Friday.";

  @TempDir Path folder;

  private static JCas document() throws Exception {
    JCas cas = JCasFactory.createJCas();
    cas.setDocumentText(TEXT);
    cas.setDocumentLanguage("en");
    DocumentMetaData.create(cas).setDocumentId("news");
    return cas;
  }

  private static JCas annotated(Object... parameters) throws Exception {
    JCas cas = document();
    SimplePipeline.runPipeline(
        cas,
        createEngineDescription(ShoalSegmenter.class),
        createEngineDescription(ShoalEntityFinder.class, parameters));
    return cas;
  }

  private static List<String> entities(JCas cas) {
    return cas.select(NamedEntity.class)
        .map(
            each ->
                String.join(
                        " ",
                        each.getCoveredText(),
                        each.getType().getShortName(),
                        each.getValue(),
                        String.valueOf(each.getIdentifier()))
                    .replace(" null", ""))
        .toList();
  }

  private static JCas read(String xmi) throws Exception {
    JCas cas = JCasFactory.createJCas();
    Xmi.read(Source.of("xmi", xmi), cas, false);
    return cas;
  }

  @Test
  void entitiesHaveDkprosTypesAndKeepTheirConfidencesInXmi() throws Exception {
    JCas cas = read(Xmi.write(annotated()));
    assertThat(entities(cas))
        .containsExactly(
            "Microsoft Organization ORG",
            "Lena Brandt Person PER",
            "Oslo Location LOC",
            "Friday Date DATE");
    assertThat(Layers.read(cas).sentences().get(0).get(ENTITIES.confidences()).values())
        .hasSize(4)
        .allMatch(confidence -> confidence > 0.5 && confidence < 1);
    SimplePipeline.runPipeline(cas, createEngineDescription(ShoalEntityFinder.class));
    assertThat(cas.select(EntityConfidence.class).count()).isEqualTo(4);
  }

  @Test
  void theMappingAndTheListAreParameters() throws Exception {
    assertThat(entities(annotated(ShoalEntityFinder.PARAM_MAPPING_ENABLED, false)))
        .contains("Oslo NamedEntity LOC");
    Path mapping = Files.writeString(folder.resolve("my.map"), "BOAT=" + Product.class.getName());
    Path names = Files.writeString(folder.resolve("names"), "Oslo\tBOAT\n");
    JCas cas =
        annotated(
            ShoalEntityFinder.PARAM_NAMED_ENTITY_MAPPING_LOCATION, mapping.toString(),
            ShoalEntityFinder.PARAM_NAMES_LOCATION, names.toString());
    assertThat(entities(cas)).contains("Oslo Product BOAT", "Microsoft NamedEntity ORG");
    assertThat(
            cas.select(TagsetDescription.class).single().getTags().stream()
                .map(tag -> tag.getName()))
        .contains("BOAT", "MISC", "PERCENT");
  }

  @Test
  void theirWriterWritesWhatOursDoes() throws Exception {
    SimplePipeline.runPipeline(
        document(),
        Pipelines.english().annotation("chunk", "entity"),
        createEngineDescription(
            Conll2003Writer.class, Conll2003Writer.PARAM_TARGET_LOCATION, folder.toString()));
    assertThat(folder.resolve("news.conll"))
        .content()
        .contains("Brandt NNP I-NP I-PER")

        // Theirs has IOB1 tags and ours IOB2.
        .isEqualTo(Shell.piping(TEXT, "annotate --to conll2003").output().replace(" B-", " I-"));
  }

  @Test
  void aRutaRuleMatchesAnOrganizationThatIsASubject() throws Exception {
    JCas analysed = document();
    SimplePipeline.runPipeline(analysed, Pipelines.english().annotation("entity", "dependency"));
    JCas cas = read(Xmi.write(analysed));
    Ruta.apply(
        cas.getCas(),
        "Organization{-> MARK(Product)}; NSUBJ{PARTOF(Organization) -> MARK(Event)};");
    assertThat(cas.select(Product.class).map(Product::getCoveredText)).containsExactly("Microsoft");
    assertThat(cas.select(Event.class).map(Event::getCoveredText)).containsExactly("Microsoft");
  }

  @Test
  void aDocumentKeepsItsOwnEntities() throws Exception {
    JCas given = document();
    Organization outer = new Organization(given, 16, 35);
    outer.setValue("firm");
    outer.setIdentifier("Q7");
    outer.addToIndexes();
    new Location(given, 31, 35).addToIndexes();
    String xmi = Xmi.write(given);
    JCas byPipelines = read(xmi);
    SimplePipeline.runPipeline(byPipelines, Pipelines.english().annotation());
    JCas byDescriptor = read(xmi);
    SimplePipeline.runPipeline(
        byDescriptor,
        AnalysisEngineFactory.createEngineDescription("org.shoalnlp.desc.aggregates.FullAnalysis"));
    JCas byCommand = read(Shell.piping(xmi, "annotate --to xmi").output());
    for (JCas cas : List.of(byPipelines, byDescriptor, byCommand)) {
      assertThat(entities(cas))
          .containsExactly("Lena Brandt in Oslo Organization firm Q7", "Oslo Location");
    }
  }
}
