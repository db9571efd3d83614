package org.shoalnlp.internal.layer.role;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.tree.Node;
import org.shoalnlp.internal.layer.tree.Words;
import org.shoalnlp.internal.learn.neighbor.Symbols;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.text.PennTags;

/**
 * A growing path, and the three symbols that the neighbor model sees for each step: the path so
 * far, the node in question, and what lies beyond that node.
 */
final class PathSymbols {
  private final Verb verb;
  private final Words words;

  private final List<Candidate> candidates = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();

  /** Whether an argument to the left could be the subject. */
  private boolean hasSubject;

  PathSymbols(Verb verb) {
    this.verb = verb;
    words = verb.words;
  }

  /** A piece needs an argument to belong to. As in the paper, a verb is no argument of a verb. */
  boolean allows(Candidate candidate, String label) {
    return switch (label) {
      case Candidate.SPLIT -> candidate.maySplit();
      case Candidate.CONTINUES -> !labelBefore(candidate).equals(Candidate.NONE);
      case Candidate.NONE -> true;
      default -> verb.voice == Verb.NO_VERB || !PennTags.isVerb(candidate.node().label);
    };
  }

  /** What became of the child that ends where this one begins. */
  private String labelBefore(Candidate candidate) {
    int last = labels.size() - 1;
    return last >= 0 && candidate.follows(candidates.get(last)) ? labels.get(last) : Candidate.NONE;
  }

  /** Notes what became of a child, and returns whether the path goes through it. */
  boolean record(Candidate candidate, String label) {
    if (label.equals(Candidate.SPLIT)) {
      return true;
    }
    candidates.add(candidate);
    labels.add(label);
    hasSubject |=
        !label.equals(Candidate.NONE)
            && candidate.node().label.equals("NP")
            && (candidate.node().end <= verb.word || candidate.level() > 2);
    return false;
  }

  List<Span> arguments() {
    return Candidate.arguments(candidates, labels, verb);
  }

  private long state(int level) {
    return Hashes.mix(
        hasSubject ? 1 : 0,
        verb.passed[level] & (Verb.RELATIVE_WORD | Verb.CLAUSE | Verb.SECOND_CLAUSE),
        verb.voice == Verb.NO_VERB ? 1 : 0);
  }

  Symbols parent(int level) {
    Node node = verb.spine.get(level);
    Node via = verb.spine.get(level - 1);
    long step = Hashes.mix(node.kind, via.kind, state(level));
    long leftSibling = Node.kindOf(via.sibling(-1));
    long[] coarse = {
      Hashes.mix(words.tag(via.head), Node.kindOf(via.child(0))),
      step,
      Hashes.mix(leftSibling, Node.kindOf(node.parent()))
    };
    long[] details = {
      words.word(verb.word),
      Hashes.mix(leftSibling, Node.kindOf(via.sibling(1))),
      words.word(node.head)
    };
    return symbols(coarse, details);
  }

  Symbols child(Candidate candidate) {
    Node node = candidate.node();
    int level = candidate.level();
    Node above = verb.spine.get(level);
    Node via = verb.spine.get(level - 1);
    int side = node.begin < verb.word ? 0 : 1;
    String before = labelBefore(candidate);
    boolean coordinated =
        above.children.stream().anyMatch(child -> child.label.equals("CC") && child.place() > 0);
    long place =
        Hashes.mix(
            Hashes.mix(node.kind, side, candidate.depth()), above.kind, level == 1 ? 0 : via.kind);
    long self =
        Hashes.mix(
            place,
            verb.passed[level] & (Verb.SUBJECT | Verb.CLAUSE),
            before.equals(Candidate.CONTINUES) || before.equals("C-ARG") ? 1 : 0);
    long[] coarse = {Hashes.mix(state(level), coordinated ? 1 : 0), self, verb.between(candidate)};
    long[] details = {
      Hashes.mix(verb.passed[level], verb.governor(level)),
      node.label.equals("NP") ? Node.kindOf(node.child(0)) : words.word(node.head),
      Node.kindOf(node.sibling(side == 0 ? -1 : 1))
    };
    return symbols(coarse, details);
  }

  private static Symbols symbols(long[] coarse, long[] details) {
    Arrays.setAll(details, i -> Hashes.mix(coarse[i], details[i]));
    return new Symbols(details, coarse);
  }
}
