package org.shoalnlp.internal.layer.role;

import java.util.List;
import org.shoalnlp.internal.layer.tree.Node;
import org.shoalnlp.internal.layer.tree.Tree;
import org.shoalnlp.internal.primitive.Hashes;

/**
 * What a tree says about each word as seen from a predicate, as numbers for the accurate variant.
 * Its models were trained on these values, so they may not change.
 */
public final class TreeClues {
  public static final int PER_WORD = 4;

  /** Clues are hashed to numbers below this, and 0 stands for no clue. */
  private static final int RANGE = 4096;

  private final int words;
  private final int predicate;
  private final Verb verb;
  private final List<Candidate> hanging;

  public TreeClues(Tree tree, int predicate) {
    this.predicate = predicate;
    words = tree.words.size();
    verb = new Verb(tree, predicate);
    hanging = verb.allHanging();
  }

  /** {@link #PER_WORD} numbers for each word in turn. */
  public int[] numbers() {
    int[] clues = new int[words * PER_WORD];
    for (Candidate candidate : hanging) {
      Node node = candidate.node();
      int level = candidate.level();
      int side = node.begin < predicate ? 0 : 1;
      long attachment =
          Hashes.mix(
              verb.spine.get(level).kind, level == 1 ? 0 : verb.spine.get(level - 1).kind, side);
      long path = Hashes.mix(verb.passed[level], Math.min(level, 4), side);
      for (Node part : node.isWord() ? List.of(node) : node.children) {
        for (int word = part.begin; word < part.end; word++) {
          long[] values = {
            Hashes.mix(node.kind, position(node, word), node.isWord() ? 1 : 0),
            attachment,
            path,
            Hashes.mix(part.isWord() ? 0 : part.kind, position(part, word))
          };
          for (int kind = 0; kind < PER_WORD; kind++) {
            clues[word * PER_WORD + kind] =
                1 + Math.floorMod(Hashes.mix(values[kind], kind), RANGE - 1);
          }
        }
      }
    }
    return clues;
  }

  /** The phrases and words that hang from the predicate's ancestors, as most arguments do. */
  public List<Node> hanging() {
    return hanging.stream().map(Candidate::node).toList();
  }

  private static int position(Node node, int word) {
    return (word == node.begin ? 1 : 0) + (word + 1 == node.end ? 2 : 0);
  }
}
