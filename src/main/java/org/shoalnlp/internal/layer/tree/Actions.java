package org.shoalnlp.internal.layer.tree;

import java.util.List;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.IntList;

/**
 * The parser's actions, by number.
 *
 * @param labels those of the phrases, and last {@link #DEAD_END} if the model knows it
 */
record Actions(Alphabet labels) {
  static final int JOIN = 0;
  static final int CLOSE = 1;

  /** From here on, each label has an action that begins a phrase and one that wraps a node. */
  private static final int LABELLED = 2;

  /**
   * The class of states that only a mistake leads to (Vaswani and Sagae 2016). It is never carried
   * out. It takes probability from all real actions, so that the beam leaves such states.
   */
  private static final String DEAD_END = "(dead end)";

  int count() {
    return LABELLED + 2 * labels.size();
  }

  /** Adds the class of dead ends, once all labels are known. */
  void addDeadEnd() {
    labels.add(DEAD_END);
  }

  /**
   * The number of the class of dead ends, or {@link #count} if there is none. All real actions are
   * below it.
   */
  int deadEnd() {
    return labels.size() > 0 && labels.name(labels.size() - 1).equals(DEAD_END)
        ? count() - 2
        : count();
  }

  List<String> phraseLabels() {
    return labels.names().subList(0, (deadEnd() - LABELLED) / 2);
  }

  /** The actions that build a tree, up to the last, which closes the root. New labels are added. */
  int[] building(Tree tree) {
    IntList actions = new IntList();
    for (int word = 0; word < tree.words.size(); word++) {
      for (Node node = tree.leaf(word), parent = node.parent();
          parent != null;
          node = parent, parent = node.parent()) {
        boolean root = parent.parent() == null;
        if (node.sibling(1) != null) {
          actions.add(node.place() > 0 || root ? JOIN : LABELLED + 2 * labels.add(parent.label));
          break;
        } else if (!root) {
          actions.add(node.place() > 0 ? CLOSE : LABELLED + 2 * labels.add(parent.label) + 1);
        }
      }
    }
    return actions.toArray();
  }

  static boolean isLegal(int action, ParserState state, Words words) {
    boolean atEnd = state.next() == words.size();
    if (action == CLOSE) {
      return atEnd || !state.isAtRoot();
    }
    return readsWord(action) ? !atEnd : state.unaries() < ParserState.MOST_UNARIES;
  }

  static boolean readsWord(int action) {
    return action % 2 == 0;
  }

  static boolean finishes(int action, ParserState state) {
    return action == CLOSE && state.isAtRoot();
  }

  ParserState apply(ParserState state, int action, Words words) {
    if (action < LABELLED) {
      return action == JOIN ? state.join(words) : state.close();
    }
    String label = labels.name((action - LABELLED) / 2);
    return readsWord(action) ? state.begin(label, words) : state.wrap(label);
  }
}
