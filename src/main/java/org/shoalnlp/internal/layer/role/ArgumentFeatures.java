package org.shoalnlp.internal.layer.role;

import org.shoalnlp.internal.layer.tree.Node;
import org.shoalnlp.internal.layer.tree.Words;
import org.shoalnlp.internal.learn.linear.FeatureSet;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.text.Frame;

/** The features of the candidate arguments of one predicate. */
final class ArgumentFeatures {
  /** The number of the bag of a candidate's first words, which no feature set may take. */
  private static final int WORDS_INSIDE = 59;

  private static final int HISTORY_FEATURES = 7;

  private final FeatureSet<ArgumentValue> set;
  private final FeatureSet.Values<ArgumentValue> values =
      new FeatureSet.Values<>(ArgumentValue.COUNT);
  private final Verb verb;
  private final Words w;
  private final Lexicon lexicon;
  private final long roleset;
  private final long verbClass;

  /** By level: the labels up to there, and the same with runs collapsed. */
  private final long[] paths;

  private final long[] shortPaths;

  ArgumentFeatures(FeatureSet<ArgumentValue> set, Verb verb, Frame frame, Lexicon lexicon) {
    this.set = set;
    this.verb = verb;
    this.lexicon = lexicon;
    w = verb.words;

    roleset = Hashes.of(frame.roleset());
    verbClass = lexicon.verbClass(frame.lemma());
    values
        .set(ArgumentValue.LEMMA, Hashes.of(frame.lemma()))
        .set(ArgumentValue.ROLESET, roleset)
        .set(ArgumentValue.VERB_CLASS, verbClass)
        .set(ArgumentValue.VERB_TAG, w.tag(verb.word))
        .set(ArgumentValue.VERB_LOOK, w.look(verb.word))
        .set(ArgumentValue.VOICE, verb.voice)
        .set(ArgumentValue.SUBCATEGORIZATION, verb.subcategorization);
    paths = new long[verb.spine.size()];
    shortPaths = new long[paths.length];
    paths[0] = verb.voice == Verb.NO_VERB ? w.tag(verb.word) : 0;
    shortPaths[0] = paths[0];
    for (int level = 1; level < paths.length; level++) {
      Node node = verb.spine.get(level);
      paths[level] = Hashes.mix(paths[level - 1], node.kind);
      shortPaths[level] =
          node.kind == verb.spine.get(level - 1).kind
              ? shortPaths[level - 1]
              : Hashes.mix(shortPaths[level - 1], node.kind);
    }
  }

  Features of(Candidate candidate) {
    Node node = candidate.node();
    describePlace(candidate);
    describeBranch(candidate);
    describeWords(node);
    Features features = set.of(0, values);
    if (candidate.level() <= 3 && node.end - node.begin > 1) {
      for (int word = node.begin; word < Math.min(node.end, node.begin + 6); word++) {
        features.put(WORDS_INSIDE, node.kind, w.word(word));
      }
    }
    return features;
  }

  private void describePlace(Candidate candidate) {
    Node node = candidate.node();
    int level = candidate.level();
    int side = node.begin < verb.word ? 0 : 1;
    long kind =
        Hashes.mix(node.kind, side, candidate.depth() == 0 ? 0 : Node.kindOf(node.parent()));
    long local =
        Hashes.mix(
            kind, verb.spine.get(level).kind, level == 1 ? 0 : verb.spine.get(level - 1).kind);
    long passed = verb.passed[level];
    long marked =
        node.label.equals("PP") || node.label.equals("SBAR")
            ? Hashes.mix(kind, w.word(node.head))
            : kind;
    long reach = Hashes.mix(Math.min(level, 2), passed & Verb.SUBJECT);
    values
        .set(ArgumentValue.KIND, kind)
        .set(ArgumentValue.MARKED, marked)
        .set(ArgumentValue.SIDE, side)
        .set(ArgumentValue.PATH, Hashes.mix(paths[level], kind))
        .set(ArgumentValue.SHORT_PATH, Hashes.mix(shortPaths[level], kind))
        .set(ArgumentValue.LOCAL, local)
        .set(ArgumentValue.STATE, Hashes.mix(local, passed))
        .set(ArgumentValue.PASSED, passed)
        .set(ArgumentValue.REACH, reach)
        .set(ArgumentValue.ROLE, Hashes.mix(marked, verb.voice, reach))
        .set(
            ArgumentValue.DISTANCE,
            Features.bucket(side == 0 ? verb.word - node.end : node.begin - verb.word));
  }

  private void describeBranch(Candidate candidate) {
    Node node = candidate.node();
    Node above = verb.spine.get(candidate.level());
    Node via = verb.spine.get(candidate.level() - 1);
    int governor =
        node.begin < verb.word && !above.label.equals("VP") ? Verb.content(via) : above.head;
    values
        .set(ArgumentValue.BETWEEN, verb.between(candidate))
        .set(
            ArgumentValue.APART,
            candidate.depth() > 0 ? 9 : Math.min(4, Math.abs(node.place() - via.place())))
        .set(ArgumentValue.VIA_HEAD, via.head == verb.word ? 0 : w.word(via.head))
        .set(ArgumentValue.VIA_HEAD_TAG, w.tag(via.head))
        .set(ArgumentValue.VIA_FIRST_WORD, w.word(via.begin))
        .set(ArgumentValue.VIA_FIRST_TAG, w.tag(via.begin))
        .set(ArgumentValue.GOVERNOR, above.head == verb.word ? 0 : w.word(governor))
        .set(ArgumentValue.CLAUSE_GOVERNOR, verb.governor(candidate.level()))
        .set(ArgumentValue.GRANDPARENT, Node.kindOf(above.parent()));
  }

  private void describeWords(Node node) {
    int content = Verb.content(node);
    long inside = 0;
    for (int child = 0; child < Math.min(4, node.children.size()); child++) {
      inside = Hashes.mix(inside, node.children.get(child).kind);
    }
    values
        .set(ArgumentValue.HEAD, w.word(node.head))
        .set(ArgumentValue.HEAD_LOOK, w.look(node.head))
        .set(ArgumentValue.CONTENT, w.word(content))
        .set(ArgumentValue.CONTENT_TAG, w.tag(content))
        .set(ArgumentValue.CONTENT_CLASS, lexicon.nounClass(w, content))
        .set(ArgumentValue.FIRST_WORD, w.word(node.begin))
        .set(ArgumentValue.SECOND_WORD, w.word(Math.min(node.begin + 1, node.end - 1)))
        .set(ArgumentValue.LAST_WORD, w.word(node.end - 1))
        .set(ArgumentValue.FIRST_TAG, w.tag(node.begin))
        .set(ArgumentValue.LAST_TAG, w.tag(node.end - 1))
        .set(ArgumentValue.INSIDE, inside)
        .set(ArgumentValue.LENGTH, Features.bucket(node.end - node.begin))
        .set(ArgumentValue.LEFT, Node.kindOf(node.sibling(-1)))
        .set(ArgumentValue.RIGHT, Node.kindOf(node.sibling(1)))
        .set(ArgumentValue.WORD_BEFORE, w.word(node.begin - 1))
        .set(ArgumentValue.WORD_AFTER, w.word(node.end));
  }

  /**
   * The features that depend on the labels given so far: the last one, and the core roles as bits.
   */
  Features history(Candidate candidate, int previous, long cores, long previousKind) {
    long kind = Hashes.mix(candidate.node().kind, candidate.node().begin < verb.word ? 0 : 1);
    long above = verb.spine.get(candidate.level()).kind;
    return new Features(1, HISTORY_FEATURES)
        .put(1, cores, kind, above)
        .put(2, cores, kind, verb.voice)
        .put(3, cores, roleset, kind)
        .put(4, previous, kind, previousKind)
        .put(5, previous, cores, kind)
        .put(6, cores, kind, shortPaths[candidate.level()])
        .put(7, Hashes.mix(cores, kind), verbClass, verb.voice);
  }
}
