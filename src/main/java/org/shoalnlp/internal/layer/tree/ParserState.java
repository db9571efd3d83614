package org.shoalnlp.internal.layer.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Hashes;

/**
 * A state of the shift-reduce parser: a stack of open phrases, and the node just finished. That
 * node either opens a phrase as its first child, or joins the innermost open phrase, which may
 * close with it. States share what they have in common.
 *
 * @param next the first word that has not been read
 * @param unaries how many phrases in a row have closed over a single child
 */
record ParserState(Open open, Node last, int next, int unaries) {
  static final int MOST_UNARIES = 3;

  /**
   * A phrase with its children so far, the latest first; {@code seen} has a bit for each telling
   * kind.
   *
   * @param outline a hash of this phrase and those around it: where each begins, its label, and its
   *     latest child's
   */
  record Open(
      String label,
      long kind,
      @Nullable Node child,
      @Nullable Open earlier,
      @Nullable Node first,
      long seen,
      long outline,
      @Nullable Open outer) {
    static Open empty(String label, @Nullable Open outer) {
      return new Open(label, Hashes.of(label), null, null, null, 0, 0, outer);
    }

    Open with(Node node) {
      long bit =
          switch (node.label) {
            case "VP", "VBD", "VBZ", "VBP", "MD" -> 1;
            case "CC" -> 2;
            case "NP" -> 4;
            case "," -> 8;
            case "S" -> 16;
            default -> 0;
          };
      Node opener = first == null ? node : first;
      long around = Hashes.mix(outer == null ? 0 : outer.outline, kind, opener.begin);
      return new Open(
          label, kind, node, this, opener, seen | bit, Hashes.mix(around, node.kind), outer);
    }

    Node close() {
      List<Node> children = new ArrayList<>(4);
      for (Open at = this; at != null && at.child != null; at = at.earlier) {
        children.add(at.child);
      }
      Collections.reverse(children);
      return new Node(label, children);
    }
  }

  static ParserState start(Words words) {
    return new ParserState(Open.empty(Tree.ROOT, null), new Node(words.tags[0], 0), 1, 0);
  }

  /**
   * States with one outline differ only inside phrases that are finished. They nearly always go on
   * alike, so the worse one would only take the place of a real alternative.
   */
  long outline() {
    return Hashes.mix(Hashes.mix(open.outline, last.kind, last.begin), unaries);
  }

  boolean isAtRoot() {
    return open.outer == null;
  }

  /** The node joins the open phrase, and the next word is read. */
  ParserState join(Words words) {
    return new ParserState(open.with(last), new Node(words.tags[next], next), next + 1, 0);
  }

  /** The node is the last child of the open phrase. */
  ParserState close() {
    return new ParserState(requireNonNull(open.outer), open.with(last).close(), next, 0);
  }

  /** The node is the first of several children of a new phrase, and the next word is read. */
  ParserState begin(String label, Words words) {
    return new ParserState(
        Open.empty(label, open).with(last), new Node(words.tags[next], next), next + 1, 0);
  }

  /** The node is the only child of a new phrase. */
  ParserState wrap(String label) {
    return new ParserState(open, new Node(label, List.of(last)), next, unaries + 1);
  }
}
