package org.shoalnlp.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.NC;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.dkpro.core.io.conll.Conll2012Reader;
import org.dkpro.core.io.conll.Conll2012Writer;
import org.dkpro.core.io.conll.ConllUReader;
import org.dkpro.core.io.penntree.PennTreebankCombinedReader;
import org.dkpro.core.io.xmi.XmiReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalnlp.Shell;
import org.shoalnlp.Span;
import org.shoalnlp.Trained;
import org.shoalnlp.internal.uima.cas.CasSentence;
import org.shoalnlp.internal.uima.cas.Xmi;
import org.shoalnlp.internal.uima.layers.Layers;

/** Where Shoal has to agree with UIMA and DKPro Core on more than the types. */
class HostsTest {
  private static final String MAPS = "classpath:/org/dkpro/core/api/";

  @TempDir Path folder;

  private static JCas annotated(String text, String... layers) throws Exception {
    JCas cas = JCasFactory.createText(text);
    SimplePipeline.runPipeline(cas, Pipelines.english().annotation(layers));
    return cas;
  }

  private static JCas first(Class<? extends CollectionReader> reader, Object location)
      throws Exception {
    JCas cas = JCasFactory.createJCas();
    createReader(reader, "sourceLocation", location.toString(), "language", "en")
        .getNext(cas.getCas());
    return cas;
  }

  private static List<String> texts(JCas cas, Class<? extends Annotation> type) {
    return cas.select(type).map(Annotation::getCoveredText).toList();
  }

  private static AnalysisEngineDescription writer(Path target) throws Exception {
    return createEngineDescription(
        CorpusWriter.class, "targetLocation", target.toString(), "format", "json");
  }

  @Test
  void theirReadersOpenOurConlluAndOurTrees() throws Exception {
    String text = "The (old) geese didn't fly.";
    JCas words =
        first(
            ConllUReader.class,
            Files.writeString(
                folder.resolve("a.conllu"), Shell.piping(text, "annotate --to conllu").output()));
    assertThat(words.getDocumentText().strip()).isEqualTo(text);
    assertThat(words.select(Token.class).map(Token::getLemmaValue)).contains("goose", "do", "not");
    JCas tree =
        first(
            PennTreebankCombinedReader.class,
            Files.writeString(
                folder.resolve("a.mrg"), Shell.piping(text, "annotate --to penn").output()));
    assertThat(texts(tree, Token.class))
        .containsExactly("The", "(", "old", ")", "geese", "did", "n't", "fly", ".");
    assertThat(tree.select(Constituent.class).map(Constituent::getConstituentType))
        .contains("ROOT", "S", "NP", "VP");
  }

  @Test
  void aStaleOriginLosesNoDocument() throws Exception {
    Path text = Files.writeString(folder.resolve("big.txt"), "The tide turned.\n\n".repeat(7000));
    SimplePipeline.runPipeline(
        createReaderDescription(CorpusReader.class, "sourceLocation", text.toString()),
        createEngineDescription(
            XmiWriter.class, "targetLocation", folder.resolve("xmi").toString()));
    Files.delete(folder.resolve("xmi/big.txt.xmi"));
    SimplePipeline.runPipeline(
        createReaderDescription(
            XmiReader.class, "sourceLocation", folder.resolve("xmi") + "/*.xmi"),
        writer(folder.resolve("out")));
    assertThat(folder.resolve("out").toFile().list()).containsExactly("big.txt#2.jsonl");
  }

  @Test
  void aPartDoesNotTakeTheNameOfARealFile() throws Exception {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.writeString(in.resolve("big.txt"), "The tide turned.\n\n".repeat(7000));
    Files.writeString(in.resolve("big.txt.2"), "Gulls cry.");
    SimplePipeline.runPipeline(
        createReaderDescription(CorpusReader.class, "sourceLocation", in.toString()),
        createEngineDescription(
            XmiWriter.class, "targetLocation", folder.resolve("theirs").toString()),
        createEngineDescription(
            CorpusWriter.class,
            "targetLocation",
            folder.resolve("ours").toString(),
            "format",
            "xmi"));
    for (String output : List.of("theirs", "ours")) {
      assertThat(folder.resolve(output).toFile().list()).contains("big.txt.xmi", "big.txt.2_.xmi");
      assertThat(folder.resolve(output + "/big.txt.2.xmi")).content().contains("Gulls cry.");
    }
  }

  @Test
  void aPhrasalVerbGoesThroughTheirWriterAndReader() throws Exception {
    String roles =
        """
        d 0 0 We PRP (TOP(S(NP*) - - (ARG0*)
        d 0 1 gave VBD (VP* give give_up.07 (V*
        d 0 2 up RP (PRT*)))) - - *)

        """;
    JCas cas = first(CorpusReader.class, Files.writeString(folder.resolve("in"), roles));
    assertThat(texts(cas, SemArg.class)).containsExactly("We", "up");
    assertThat(Layers.read(cas).sentences().get(0).get(FRAMES).get(0).arguments())
        .contains(new Span(1, 3, "V"));
    SimplePipeline.runPipeline(
        cas,
        createEngineDescription(
            Conll2012Writer.class, "targetLocation", folder.resolve("out").toString()));
    Path written = folder.resolve("out/in.conll");
    assertThat(written).content().contains("(V*)", "(C-V)");
    Files.writeString(written, Files.readString(written).replace("give_up.07", "08"));
    assertThat(
            Layers.read(first(Conll2012Reader.class, written))
                .sentences()
                .get(0)
                .get(FRAMES)
                .get(0)
                .roleset())
        .isEqualTo("give.08");
  }

  @Test
  void aPartlyTokenizedDocumentIsFinished() throws Exception {
    JCas cas = JCasFactory.createText("Gulls cry. We left. It rained.");
    CasSentence.add(cas, new int[] {0, 5, 6, 10});
    new Sentence(cas, 11, 19).addToIndexes();
    SimplePipeline.runPipeline(cas, Pipelines.english().annotation("pos"));
    assertThat(texts(cas, POS.class))
        .containsExactly("Gulls", "cry.", "We", "left", ".", "It", "rained", ".");

    JCas loose = JCasFactory.createText("New York won. We left.");
    new Token(loose, 0, 8).addToIndexes();
    SimplePipeline.runPipeline(loose, Pipelines.english().annotation("pos"));
    assertThat(texts(loose, POS.class)).containsExactly("New York", "won", ".", "We", "left", ".");
  }

  @Test
  void orderFormAndLanguageReachTheGoldView() throws Exception {
    JCas cas = JCasFactory.createText("zum", "de");
    new Sentence(cas, 0, 3).addToIndexes();
    for (int order : new int[] {1, 0, 2}) {
      Token token = new Token(cas, 0, 3);
      token.setIntValue(token.getType().getFeatureByBaseName("order"), order);
      token.setText("part" + order);
      token.addToIndexes();
    }
    createEngine(GoldViewMover.class, GoldViewMover.PARAM_LAYERS, "pos").process(cas);
    for (JCas view : List.of(cas, cas.getView("gold"))) {
      assertThat(Layers.read(view).sentences().get(0).words())
          .containsExactly("part0", "part1", "part2");
      assertThat(view.getDocumentLanguage()).isEqualTo("de");
    }
  }

  @Test
  void aLemmaThatNoTokenLinksToIsNotDuplicated() throws Exception {
    JCas cas = JCasFactory.createText("The ferry left.");
    Lemma loose = new Lemma(cas, 10, 14);
    loose.setValue("leave");
    loose.addToIndexes();
    SimplePipeline.runPipeline(cas, Pipelines.english().annotation());
    assertThat(texts(cas, Lemma.class)).containsExactly("The", "ferry", "left", ".");
  }

  @Test
  void reconfiguringLeavesNothingStale() throws Exception {
    AnalysisEngine chunker =
        createEngine(ShoalChunker.class, ShoalChunker.PARAM_MAPPING_ENABLED, false);
    chunker.setConfigParameterValue(ShoalChunker.PARAM_MAPPING_ENABLED, true);
    chunker.reconfigure();
    JCas cas = annotated("The ferry left.", "pos");
    chunker.process(cas);
    assertThat(texts(cas, NC.class)).containsExactly("The ferry");

    CollectionReader reader =
        createReader(CorpusReader.class, "sourceLocation", Shell.fixture("text.txt").toString());
    reader.getNext(JCasFactory.createJCas().getCas());
    reader.setConfigParameterValue("sourceLocation", Shell.fixture("chunks.conll").toString());
    reader.reconfigure();
    assertThat(reader.hasNext()).isTrue();
  }

  @Test
  void aSecondCollectionIsWrittenLikeTheFirst() throws Exception {
    Path target = folder.resolve("out.jsonl");
    AnalysisEngine writer =
        createEngine(
            CorpusWriter.class,
            "targetLocation",
            target.toString(),
            "format",
            "json",
            "singularTarget",
            true,
            "overwrite",
            true);
    for (String name : List.of("text.txt", "chunks.conll")) {
      writer.process(first(CorpusReader.class, Shell.fixture(name)));
      writer.collectionProcessComplete();
      assertThat(target).content(UTF_8).hasLineCount(1).contains(name);
    }
  }

  @Test
  void anotherLanguageIsNamedOnceAndEngIsEnglish() throws Exception {
    Path xmi =
        Files.writeString(
            folder.resolve("a.xmi"), Xmi.write(JCasFactory.createText("Die Fähre fährt.", "de")));
    assertThat(Shell.run("annotate", xmi).err()).hasLineCount(1).contains("'de'");
    JCas cas = annotated("The ferry left.", "pos");
    cas.setDocumentLanguage("eng");
    createEngine(ShoalChunker.class).process(cas);
    assertThat(texts(cas, NC.class)).containsExactly("The ferry");
  }

  @Test
  void theirMappingFilesDifferFromTheBuiltInOnesOnlyWhereTheyDepartFromUniversalTags()
      throws Exception {
    String text = "There is a gift of $5 for Ada's crew, who may want to sing and dance.";
    Function<JCas, List<String>> types =
        cas ->
            Stream.concat(
                    cas.select(POS.class)
                        .map(pos -> pos.getType().getShortName() + pos.getCoarseValue()),
                    cas.select(Chunk.class).map(chunk -> chunk.getType().getShortName()))
                .toList();
    JCas mapped = JCasFactory.createText(text);
    SimplePipeline.runPipeline(
        mapped,
        createEngineDescription(ShoalSegmenter.class),
        createEngineDescription(
            ShoalPosTagger.class,
            "POSMappingLocation",
            MAPS + "lexmorph/tagset/en-default-pos.map"),
        createEngineDescription(
            ShoalChunker.class,
            "ChunkMappingLocation",
            MAPS + "syntax/tagset/en-conll2000-chunk.map"));
    List<String> builtIn = types.apply(annotated(text, "chunk"));
    List<String> theirs = types.apply(mapped);
    assertThat(theirs).contains("NC").hasSameSizeAs(builtIn);
    assertThat(
            IntStream.range(0, theirs.size())
                .filter(i -> !theirs.get(i).equals(builtIn.get(i)))
                .mapToObj(i -> theirs.get(i) + " " + builtIn.get(i)))
        .containsExactly(
            "POS_DETDET POS_PRONPRON",
            "POS_PUNCTPUNCT POS_SYMSYM",
            "POS_XX POS_PARTPART",
            "POS_VERBVERB POS_AUXAUX",
            "POS_ADPADP POS_PARTPART",
            "POS_CONJCONJ POS_CONJCCONJ");
  }

  @Test
  void tagSetsAreDescribed() throws Exception {
    Map<String, List<String>> tags =
        annotated("The ferry left.", "chunk")
            .select(TagsetDescription.class)
            .collect(
                toMap(
                    TagsetDescription::getName,
                    set -> set.getTags().stream().map(TagDescription::getName).toList()));
    assertThat(tags.get("ptb")).contains("NN", "VBD");
    assertThat(tags.get("conll2000")).contains("NP", "SBAR").doesNotContain("B-NP", "O");
  }

  @Test
  void readersTakeClasspathLocations() throws Exception {
    assertThat(first(CorpusReader.class, "classpath:/corpus/te*.txt").getDocumentText())
        .isEqualTo(Files.readString(Shell.fixture("text.txt")));
    assertThat(
            first(CorpusReader.class, "classpath:/net/sf/extjwnl/data/wordnet/wn30/adv.exc")
                .getDocumentText())
        .contains("best well");
  }

  @Test
  void wholeContractionsGetOneWarning() {
    assertThat(Shell.piping("We\ndon't\nrow\n\nThey\ncan't\n", "annotate --from conll2000").err())
        .hasLineCount(1)
        .contains("'don't'");
    assertThat(Shell.piping("We\ndo\nn't\nrow\n\nit's\noar\n", "annotate --from conll2000").err())
        .isEmpty();
  }

  @Test
  void zonesBoundSentences() throws Exception {
    for (boolean strict : new boolean[] {false, true}) {
      JCas cas = JCasFactory.createText("Tides the sea rose page 4");
      new Heading(cas, 0, 5).addToIndexes();
      new Paragraph(cas, 6, 18).addToIndexes();
      createEngine(ShoalSegmenter.class, ShoalSegmenter.PARAM_STRICT_ZONING, strict).process(cas);
      assertThat(texts(cas, Sentence.class))
          .isEqualTo(List.of("Tides", "the sea rose", "page 4").subList(0, strict ? 2 : 3));
    }
  }

  @Test
  void scoreAgreesWithConlleval() {
    assertThat(Shell.piping("a B-NP B-NP\n" + "a B-NP O\n".repeat(31), "score").output())
        .contains("accuracy:   3.12%");
    assertThat(Shell.piping("-DOCSTART- O O\n\na B-O B-O\n", "score").output())
        .contains("processed 2 tokens with 1 phrases", " O: precision: 100.00%");
  }

  @Test
  void mistakesOnTheCommandLineAreNamed() throws IOException {
    Shell.run("nosuchcommand --help").failsWith(2, "unknown command 'nosuchcommand'");
    assertThat(
            Shell.piping("We row.", "annotate --layers pos --model", Trained.CHUNK_CRF.frozen())
                .err())
        .contains("chunk model is not used");
    Files.copy(Shell.fixture("chunks.conll"), folder.resolve("train.txt"));
    Files.writeString(folder.resolve("README"), "a\tb\nc\td\n");
    assertThat(Shell.run("evaluate pos", folder).output())
        .isEqualTo(Shell.run("evaluate pos", folder.resolve("train.txt")).output());
  }
}
