package org.shoalnlp.internal.app.corpora;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;
import static org.shoalnlp.internal.layer.dependency.Dependencies.ARCS;
import static org.shoalnlp.internal.layer.morph.Inflection.FEATURES;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;
import static org.shoalnlp.internal.text.PlainSentence.TAGS;
import static org.shoalnlp.internal.text.PlainSentence.UNIVERSAL_TAGS;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.accurate.Example;
import org.shoalnlp.internal.layer.entity.Entities;
import org.shoalnlp.internal.layer.entity.NameExample;
import org.shoalnlp.internal.layer.role.Roleset;
import org.shoalnlp.internal.layer.sense.GlossExamples;
import org.shoalnlp.internal.layer.tree.ShallowTree;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.pipeline.HeldDocuments;

/** The public corpora that the bundled English models learn from, in one convention. */
public final class EnglishCorpora {
  /** A shorter sentence, such as "Thank you.", may stand in both training and held-out data. */
  private static final int SHORTEST_HELD_OUT = 4;

  private static final Set<String> TREEBANK = Set.of("pos", "chunk", "clause", "tree");
  private static final Set<String> PROPBANK =
      Set.of("pos", "chunk", "clause", "tree", "role", Example.PREDICATES, Example.NOMINALS);
  private static final Set<String> UNIVERSAL =
      Set.of("pos", Example.UNIVERSAL, "morph", "dependency");
  private static final Set<String> NEWS = Set.of("chunk", "clause");
  private static final Set<String> SEMCOR = Set.of("sense", Example.SENSE_FREQUENCIES);

  static final List<String> HELD_OUT =
      List.of(
          "conll2000/test.txt",
          "conll2001/testa3",
          "conll2001/testb3",
          "propbank/ewt-dev.gold_conll.gz",
          "ud/gum-dev.conllu.gz",
          "craft/dev.ptb.gz",
          "wsj-sample/combined",
          "wsd-eval");

  private final CorpusFolder folder;
  private final Set<String> heldOut = new HashSet<>();
  private final FrameFiles frames;

  public EnglishCorpora(CorpusFolder folder) {
    this.folder = folder;
    frames = FrameFiles.read(folder);
    HELD_OUT.stream()
        .filter(folder::has)
        .flatMap(name -> folder.heldOut(name).stream())
        .forEach(sentence -> heldOut.add(letters(sentence)));
    newsDevelopment().forEach(sentence -> heldOut.add(letters(sentence)));
  }

  public List<Roleset> rolesets() {
    return frames.rolesets();
  }

  /** What tells a sentence from others, however it was cut and quoted. */
  static String letters(PlainSentence sentence) {
    return Forms.lower(String.join("", Forms.words(sentence.words()))).replaceAll("[^a-z0-9]", "");
  }

  /**
   * The two shared tasks have the same sentences. But the chunks of CoNLL-2001 are a chunker's
   * output, so only its clauses are taken.
   */
  private static List<PlainSentence> news(Function<String, List<PlainSentence>> reading) {
    List<PlainSentence> chunked = reading.apply("conll2000/train.txt");
    List<PlainSentence> withClauses = reading.apply("conll2001/train3");
    if (chunked.isEmpty() || withClauses.isEmpty()) {
      return List.of();
    }
    if (!lengths(chunked).equals(lengths(withClauses))) {
      throw new ShoalException(
          "conll2000/train.txt and conll2001/train3 must hold the same sentences");
    }
    for (int i = 0; i < chunked.size(); i++) {
      withClauses.get(i).replace(CHUNKS, chunked.get(i).get(CHUNKS));
    }
    return withClauses;
  }

  private static List<Integer> lengths(List<PlainSentence> sentences) {
    return sentences.stream().map(PlainSentence::size).toList();
  }

  private List<PlainSentence> newsDevelopment() {
    List<PlainSentence> news = news(folder::heldOut);
    return IntStream.range(0, news.size()).filter(i -> i % 10 == 9).mapToObj(news::get).toList();
  }

  public List<Lesson> training() {
    List<PlainSentence> semcor =
        Stream.of("semcor/brown1", "semcor/brown2")
            .flatMap(name -> folder.read(name).stream())
            .toList();
    return Stream.concat(
            web(
                folder.read("propbank/ewt-train.gold_conll.gz"),
                folder.read("ud/ewt-train.conllu.gz"))
                .stream(),
            Stream.of(
                new Lesson("news", news(folder::read), NEWS),
                new Lesson("masc", withShallowLayers(masc()), PROPBANK),
                new Lesson("gum", folder.read("ud/gum-train.conllu.gz"), UNIVERSAL),
                new Lesson(
                        "learners",
                        folder.read("ud/eslspok-train.conllu.gz"),
                        Set.of("pos", Example.UNIVERSAL, "dependency"))
                    .where(EnglishCorpora::hasUsualLabels),
                new Lesson(
                    "craft",
                    withShallowLayers(withoutFormatting(folder.read("craft/train.ptb.gz"))),
                    TREEBANK),
                new Lesson("semcor", semcor, SEMCOR),
                new Lesson("semcor verbs", folder.read("semcor/brownv"), SEMCOR),
                new Lesson(
                    "short frames",
                    frames.examples().stream().filter(example -> example.size() <= 16).toList(),
                    Set.of("role")),
                new Lesson(
                    "long frames",
                    frames.examples().stream().filter(example -> example.size() > 16).toList(),
                    Set.of("role")),
                new Lesson("glosses", GlossCorpus.read(folder), SEMCOR),
                new Lesson("gloss examples", GlossExamples.all(), Set.of("sense"))))
        .map(lesson -> lesson.where(this::mayBeLearned))
        .toList();
  }

  /** The learners' treebank has a few tags and relations that the others spell differently. */
  private static boolean hasUsualLabels(PlainSentence sentence) {
    return Stream.of(sentence.tags()).noneMatch(tag -> tag.matches("X|\""))
        && Stream.of(sentence.get(ARCS).relations())
            .noneMatch(relation -> relation.matches(".+:(tmod|npmod|foreign)"));
  }

  /** Universal Dependencies has the same sentences, and has gone on correcting their tags. */
  private static List<Lesson> web(List<PlainSentence> propositions, List<PlainSentence> treebank) {
    Twins twins = new Twins(treebank);
    twins.lend(propositions, TAGS, UNIVERSAL_TAGS, FEATURES, ARCS);
    return new Lesson("web", withShallowLayers(propositions), PROPBANK)
        .parted(twins::has, UNIVERSAL);
  }

  private List<PlainSentence> masc() {
    return folder.read("propbank/masc.gold_conll.gz").stream()
        .filter(sentence -> !sentence.id().startsWith("wsj_0"))
        .toList();
  }

  /** SemCor as whole documents, for a sense model that reads beyond the sentence. */
  public List<PlainDocument> senseDocuments() {
    List<PlainDocument> semcor =
        Stream.of("semcor/brown1", "semcor/brown2", "semcor/brownv")
            .flatMap(name -> folder.documents(name).stream())
            .toList();
    return new HeldDocuments(semcor, Languages.ENGLISH).where(this::mayBeLearned).documents();
  }

  public List<Lesson> development() {
    List<Lesson> lessons =
        new ArrayList<>(
            web(
                folder.heldOut("propbank/ewt-dev.gold_conll.gz"),
                folder.heldOut("ud/ewt-dev.conllu.gz")));
    lessons.add(new Lesson("news", newsDevelopment(), NEWS));
    lessons.add(new Lesson("gum", folder.heldOut("ud/gum-dev.conllu.gz"), UNIVERSAL));
    lessons.add(
        new Lesson(
            "names",
            withUnsureWords(folder.heldOut("entities/ewt-dev.iob2.gz")),
            Set.of("entity")));
    lessons.add(new Lesson("semeval", folder.heldOut("wsd-eval/semeval2007.data.xml"), SEMCOR));
    return lessons;
  }

  /** The corpus has no names but those of persons, organizations and places. */
  private static List<PlainSentence> withUnsureWords(List<PlainSentence> sentences) {
    sentences.forEach(
        sentence ->
            sentence
                .get(NameExample.UNSURE)
                .add(new Span(0, sentence.size(), Entities.OTHER_NAME)));
    return sentences;
  }

  public boolean mayBeLearned(PlainSentence sentence) {
    return sentence.size() < SHORTEST_HELD_OUT || !heldOut.contains(letters(sentence));
  }

  /** CRAFT has phrases for titles, captions and citations, which no other treebank has. */
  private static List<PlainSentence> withoutFormatting(List<PlainSentence> sentences) {
    sentences.forEach(
        sentence ->
            sentence
                .get(PHRASES)
                .removeIf(phrase -> phrase.label().matches("(TITLE|HEADING|CAPTION|CIT)\\b.*")));
    return sentences;
  }

  private static List<PlainSentence> withShallowLayers(List<PlainSentence> sentences) {
    for (PlainSentence sentence : sentences) {
      ShallowTree shallow = new ShallowTree(sentence);
      sentence.get(CHUNKS).addAll(shallow.chunks());
      sentence.get(CLAUSES).addAll(shallow.clauses());
    }
    return sentences;
  }
}
