package org.shoalnlp.internal.layer.role;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.shoalnlp.internal.layer.tree.Node;
import org.shoalnlp.internal.layer.tree.Tree;
import org.shoalnlp.internal.layer.tree.Words;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.text.PennTags;

/** A predicate in its tree, with what the features of all its arguments share. */
final class Verb {
  /** Arguments are looked for under this many ancestors. */
  private static final int MOST_LEVELS = 16;

  /** In words between a predicate and the nearer end of a candidate. */
  private static final int NEAR = 50;

  // What the way up from the predicate has left behind, as bits. Model files hold these values.
  static final long SUBJECT = 1;
  static final long RELATIVE_WORD = 2;
  static final long CLAUSE = 4;
  static final long SECOND_CLAUSE = 8;
  private static final long NOUN = 16;
  private static final long PREPOSITION = 32;

  // The voices, which model files hold too. A participle is one without an auxiliary.
  private static final int ACTIVE = 0;
  private static final int PASSIVE = 1;
  private static final int PARTICIPLE = 2;
  static final int NO_VERB = 3;

  private static final Set<String> PASSIVE_AUXILIARIES =
      Set.of(
          "be", "is", "are", "was", "were", "been", "being", "am", "'re", "'m", "get", "gets",
          "got", "gotten", "getting");

  final Words words;
  final int word;

  /** The predicate's own node, then its ancestors. */
  final List<Node> spine = new ArrayList<>();

  final int voice;

  /** By level, the bits for what lies below it. */
  final long[] passed;

  /** The kinds of the predicate's siblings. */
  final long subcategorization;

  Verb(Tree tree, int word) {
    this.word = word;
    words = tree.words;
    for (Node node = tree.leaf(word);
        node != null && spine.size() <= MOST_LEVELS;
        node = node.parent()) {
      spine.add(node);
    }
    voice = voice();
    passed = new long[spine.size()];
    for (int level = 2; level < passed.length; level++) {
      passed[level] = pass(spine.get(level - 1), passed[level - 1]);
    }
    long kinds = spine.get(1).kind;
    for (int offset = 1; offset <= 4; offset++) {
      Node sibling = spine.get(0).sibling(offset);
      kinds =
          sibling == null || PennTags.isPunctuation(sibling.label)
              ? kinds
              : Hashes.mix(kinds, sibling.kind);
    }
    subcategorization = kinds;
  }

  private int voice() {
    String tag = words.tags[word];
    if (!tag.equals("VBN")) {
      return PennTags.isVerb(tag) ? ACTIVE : NO_VERB;
    }
    for (int level = 2;
        level < spine.size()
            && (spine.get(level).label.equals("VP") || spine.get(level).label.equals("SQ"));
        level++) {
      for (Node child : spine.get(level).children) {
        if (child.end <= word
            && PennTags.isVerb(child.label)
            && (!child.label.equals("VBN")
                || PASSIVE_AUXILIARIES.contains(words.forms[child.head]))) {
          String auxiliary = words.forms[child.head];
          return PASSIVE_AUXILIARIES.contains(auxiliary)
              ? PASSIVE
              : auxiliary.equals("'s") ? PARTICIPLE : ACTIVE;
        }
      }
    }
    return PARTICIPLE;
  }

  /** Leaving out what lies far off keeps the time linear in the length of the sentence. */
  List<Candidate> nearHanging() {
    List<Candidate> near = allHanging();
    near.removeIf(
        candidate -> candidate.node().end <= word - NEAR || candidate.node().begin >= word + NEAR);
    return near;
  }

  List<Candidate> allHanging() {
    List<Candidate> all = new ArrayList<>();
    for (int level = 1; level < spine.size(); level++) {
      all.addAll(hanging(level));
    }
    return all;
  }

  /** The subtrees that hang off the spine at one level, from 1, left to right. */
  List<Candidate> hanging(int level) {
    Node via = spine.get(level - 1);
    List<Candidate> hanging = new ArrayList<>();
    for (Node child : spine.get(level).children) {
      if (child.begin != via.begin) {
        hanging.add(new Candidate(child, level, 0));
      }
    }
    return hanging;
  }

  private long pass(Node node, long below) {
    long bits = below;
    boolean clause = node.label.startsWith("S") && !node.label.startsWith("SBAR");
    for (Node child : node.children) {
      bits |= clause && child.end <= word && child.label.equals("NP") ? SUBJECT : 0;
      bits |= child.end <= word && child.label.startsWith("WH") ? RELATIVE_WORD : 0;
    }
    bits |= clause ? ((bits & CLAUSE) == 0 ? CLAUSE : SECOND_CLAUSE) : 0;
    return bits | (node.label.equals("NP") ? NOUN : node.label.equals("PP") ? PREPOSITION : 0);
  }

  /** The kinds of the first few siblings between a candidate and the spine. */
  long between(Candidate candidate) {
    Node via = spine.get(candidate.level() - 1);
    Node node = candidate.node();
    int step = node.begin < word ? 1 : -1;
    long kinds = 0;
    for (int offset = step; Math.abs(offset) <= 4; offset += step) {
      Node sibling = node.sibling(offset);
      if (sibling == null || sibling.begin == via.begin) {
        break;
      }
      kinds = Hashes.mix(kinds, sibling.kind);
    }
    return kinds;
  }

  /**
   * The word that governs the predicate's clause, if that is below a level, with whether it has an
   * object.
   */
  long governor(int level) {
    for (int at = 2; at <= level; at++) {
      Node node = spine.get(at);
      if (spine.get(at - 1).label.startsWith("S") && !node.label.startsWith("S")) {
        return Hashes.mix(words.word(node.head), Node.kindOf(spine.get(at - 1).sibling(-1)));
      }
    }
    return 0;
  }

  /** The head of what a phrase is about: the object of a preposition, or the verb of a clause. */
  static int content(Node phrase) {
    Node node = phrase;
    for (int steps = 0; steps < 5 && !node.isWord(); steps++) {
      boolean functional = node.label.equals("PP") || node.label.equals("SBAR");
      Node inner = functional ? node.children.get(node.children.size() - 1) : null;
      for (Node child :
          node.label.equals("S") || node.label.equals("VP") ? node.children : List.<Node>of()) {
        inner = inner == null && child.label.equals("VP") ? child : inner;
      }
      if (inner == null) {
        break;
      }
      node = inner;
    }
    return node.head;
  }
}
