package org.shoalnlp.internal.app.teach;

import static org.shoalnlp.internal.app.teach.Curriculum.copies;
import static org.shoalnlp.internal.app.teach.Curriculum.retyped;
import static org.shoalnlp.internal.app.teach.Curriculum.times;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.clause.Clauses;
import org.shoalnlp.internal.layer.dependency.Dependencies;
import org.shoalnlp.internal.layer.entity.Entities;
import org.shoalnlp.internal.layer.morph.Inflection;
import org.shoalnlp.internal.layer.pos.NewsConventions;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.role.Nominals;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.layer.tree.Parsing;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Rewriting;
import org.shoalnlp.internal.uima.layers.Layer;
import org.shoalnlp.internal.uima.layers.Layers;

/**
 * How each fast model is taught. A layer without a tuned recipe learns from all the teacher's
 * passages, by its default method. Each learns from what the {@code students} before it really
 * answer, so that it gets used to their mistakes.
 */
record Recipes(Curriculum curriculum, Students students) {
  /**
   * @param method null for the default
   */
  record Course(@Nullable String method, List<PlainDocument> corpus, List<String> parameters) {
    Course(List<PlainDocument> corpus, String... parameters) {
      this(null, corpus, List.of(parameters));
    }
  }

  private static final Map<String, Function<Recipes, Course>> TUNED =
      Map.of(
          Tagging.LAYER,
          Recipes::tags,
          Inflection.LAYER,
          Recipes::features,
          Entities.LAYER,
          Recipes::entities,
          Dependencies.LAYER,
          Recipes::dependencies,
          Chunking.LAYER,
          Recipes::chunks,
          Parsing.LAYER,
          Recipes::trees,
          Clauses.LAYER,
          Recipes::clauses,
          Senses.LAYER,
          Recipes::senses,
          Roles.LAYER,
          Recipes::roles);

  /** More of the teacher's words would drown the corpora, and gain little. */
  private static final long CHUNK_WORDS = 1_500_000;

  private static final long FEATURE_WORDS = 1_000_000;
  private static final long ROLE_WORDS = 2_000_000;
  private static final long ALL = Long.MAX_VALUE;

  /** The layers whose students must be there before this one is taught. */
  static Set<String> needs(Layer layer) {
    Set<String> needs = new HashSet<>(layer.task().inputs(Map.of()));
    needs.addAll(layer.task().optionalInputs());
    if (layer.task().equals(Clauses.TASK)) {
      // Its recipe takes over the parser.
      needs.add(Parsing.LAYER);
    }
    return needs;
  }

  Course of(Layer layer) {
    Function<Recipes, Course> tuned = TUNED.get(layer.name());
    return tuned != null
        ? tuned.apply(this)
        : new Course(
            answered(copies(List.of(curriculum.taught(ALL))), layer.task().inputs(Map.of())));
  }

  private List<PlainDocument> answered(List<PlainDocument> documents, Set<String> layers) {
    Layers.inOrder(layers.stream().map(Layers::named).toList(), Recipes::needs)
        .forEach(layer -> students.annotate(layer.name(), documents));
    return documents;
  }

  private List<PlainDocument> retagged(List<PlainDocument> documents) {
    return answered(documents, Set.of(Tagging.LAYER));
  }

  private static List<PlainDocument> concat(List<PlainDocument> first, List<PlainDocument> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private String parser() {
    return "parser=" + students.location(Parsing.LAYER);
  }

  private Course tags() {
    return new Course(
        copies(
            List.of(
                curriculum.taught(ALL),
                retyped(curriculum.taught(ALL), 2),
                SimpleSentences.of(curriculum.taught(ALL)),
                curriculum.lessons("news"),
                curriculum.everyday(),
                curriculum.bothWays("web", "masc", "gum"),
                curriculum.bothWays("web", "gum"))),
        "dictionary=true",
        "epochs=3",
        "prune=2");
  }

  private Course features() {
    List<PlainDocument> corpus =
        copies(
            List.of(
                curriculum.taught(FEATURE_WORDS),
                retyped(curriculum.taught(FEATURE_WORDS), 4),
                times(2, curriculum.treebanks(Inflection.LAYER))));
    return new Course(
        concat(retagged(corpus), withOwnTags(Inflection.LAYER)), "epochs=3", "features=80000");
  }

  /** Some of the treebanks' sentences keep their own tags, for the users who give theirs. */
  private List<PlainDocument> withOwnTags(String layer) {
    Random random = new Random(1);
    return copies(List.of(curriculum.having(layer).filter(sentence -> random.nextInt(3) == 0)));
  }

  private Course entities() {
    return new Course(
        Passages.of(curriculum.names()),
        "epochs=2",
        "prune=1",
        "copies=true",
        "lexicon=en",
        "rules=en");
  }

  private Course dependencies() {
    List<PlainDocument> corpus =
        copies(
            List.of(
                curriculum.taught(ALL),
                retyped(curriculum.taught(ALL), 4),
                curriculum.lessons("news"),
                curriculum.everyday(),
                times(2, curriculum.treebanks(Dependencies.LAYER))));
    return new Course(
        concat(retagged(corpus), withOwnTags(Dependencies.LAYER)),
        "jackknife=0",
        "morph=false",
        "epochs=2",
        "features=500000",
        "shortcuts=0.002");
  }

  private Course chunks() {
    List<PlainDocument> corpus =
        copies(
            List.of(
                curriculum.taught(CHUNK_WORDS),
                retyped(curriculum.taught(CHUNK_WORDS), 4),
                curriculum.lessons("short frames"),
                times(9, curriculum.lessons("news")),
                curriculum.bothWays("web", "masc")));
    // These keep their own tags, for the users who give theirs.
    List<PlainDocument> withTags = copies(List.of(curriculum.lessons("news")));
    return new Course(concat(retagged(corpus), withTags), "epochs=4", "prune=5");
  }

  private Course trees() {
    List<PlainDocument> corpus =
        copies(
            List.of(
                curriculum.taught(ALL),
                retyped(curriculum.taught(ALL), 6),
                times(3, curriculum.lessons("news")),
                curriculum.lessons("web"),
                curriculum.lessons("short frames"),
                curriculum.bothWays("web", "masc")));
    return new Course(
        retagged(corpus), "jackknife=0", "epochs=2", "features=600000", "shortcuts=0.01");
  }

  /** Clauses are read off the trees, so their model takes only the set of tags from the corpus. */
  private Course clauses() {
    return new Course("tree", copies(List.of(curriculum.taught(100_000))), List.of(parser()));
  }

  private Course senses() {
    List<PlainDocument> corpus =
        concat(curriculum.senseDocuments(), curriculum.taught()).stream()
            .map(
                document ->
                    new PlainDocument(
                        "", "", document.sentences().stream().map(Rewriting::copy).toList()))
            .toList();
    // A taught model needs more than the usual temperature, as SemEval-2007 and MASC both show.
    return new Course(
        retagged(corpus), "rarity=100", "examples=4000", "features=1020000", "temperature=2.5");
  }

  /**
   * The teacher's roles are less exact than those of the corpora, so the corpora have the last
   * word.
   */
  private Course roles() {
    List<PlainDocument> corpus =
        copies(
            List.of(
                curriculum.taught(ROLE_WORDS),
                retyped(curriculum.taught(ROLE_WORDS), 8),
                curriculum.lessons("news"),
                curriculum.everyday(),
                times(2, curriculum.lessons("web").map(NewsConventions::retag))));
    PlainDocument.sentencesOf(corpus).forEach(Recipes::fileNounsUnderVerbs);
    // These keep their own tags and trees, for the users who give theirs.
    List<PlainDocument> trusted = copies(List.of(curriculum.lessons("web", "masc")));
    return new Course(
        concat(answered(corpus, Set.of(Tagging.LAYER, Parsing.LAYER)), trusted),
        parser(),
        "epochs=1",
        "features=700000",
        "trusted=" + PlainDocument.sentencesOf(trusted).size());
  }

  /** The corpora do so, and that is the lemma which the labeller is later given. */
  private static void fileNounsUnderVerbs(PlainSentence sentence) {
    sentence
        .get(Roles.FRAMES)
        .replaceAll(
            frame ->
                Nominals.mayBeOne(sentence.tags()[frame.word()])
                    ? frame.withLemma(frame.stem())
                    : frame);
  }
}
