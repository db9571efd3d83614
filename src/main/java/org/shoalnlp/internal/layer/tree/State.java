package org.shoalnlp.internal.layer.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.primitive.Hashes;

/**
 * A state of the shift-reduce parser: a stack of open phrases, and the node just finished. That
 * node either opens a phrase as its first child, or joins the innermost open phrase, which may
 * close with it. States share what they have in common.
 *
 * @param next the first word that has not been read
 * @param unaries how many phrases in a row have closed over a single child
 */
record State(Open open, Node last, int next, int unaries, double score) {
  static final int MOST_UNARIES = 3;

  /**
   * A phrase with its children so far, the latest first; {@code seen} has a bit for each telling
   * kind.
   */
  record Open(
      String label,
      long kind,
      @Nullable Node child,
      @Nullable Open earlier,
      @Nullable Node first,
      long seen,
      @Nullable Open outer) {
    static Open empty(String label, @Nullable Open outer) {
      return new Open(label, Hashes.of(label), null, null, null, 0, outer);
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
      return new Open(label, kind, node, this, first == null ? node : first, seen | bit, outer);
    }

    Node close() {
      List<Node> children = new ArrayList<>();
      for (Open at = this; at != null && at.child != null; at = at.earlier) {
        children.add(at.child);
      }
      Collections.reverse(children);
      return new Node(label, children);
    }
  }

  static State start(Words words) {
    return new State(Open.empty(Tree.ROOT, null), new Node(words.tags[0], 0), 1, 0, 0);
  }

  boolean isAtRoot() {
    return open.outer == null;
  }

  /** The node joins the open phrase, and the next word is read. */
  State join(Words words, double gain) {
    return new State(open.with(last), new Node(words.tags[next], next), next + 1, 0, score + gain);
  }

  /** The node is the last child of the open phrase. */
  State close(double gain) {
    return new State(requireNonNull(open.outer), open.with(last).close(), next, 0, score + gain);
  }

  /** The node is the first of several children of a new phrase, and the next word is read. */
  State begin(String label, Words words, double gain) {
    return new State(
        Open.empty(label, open).with(last),
        new Node(words.tags[next], next),
        next + 1,
        0,
        score + gain);
  }

  /** The node is the only child of a new phrase. */
  State wrap(String label, double gain) {
    return new State(open, new Node(label, List.of(last)), next, unaries + 1, score + gain);
  }

  Features features(Words w) {
    Node before = open.child;
    Open outer = open.outer == null ? open : open.outer;
    long kind = last.kind;
    long head = w.word(last.head);
    long headTag = w.tag(last.head);
    long top = Hashes.mix(open.kind, Node.kindOf(before));
    long topHead = before == null ? 0 : w.word(before.head);
    long firstHead = open.first == null ? 0 : w.word(open.first.head);
    long firstTag = open.first == null ? 0 : w.tag(open.first.head);
    long second = Hashes.mix(outer.kind, Node.kindOf(outer.child));
    long outerHead = outer.first == null ? 0 : w.word(outer.first.head);
    long third =
        outer.outer == null ? 0 : Hashes.mix(outer.outer.kind, Node.kindOf(outer.outer.child));
    long inside =
        Hashes.mix(
            Node.kindOf(last.child(0)),
            Node.kindOf(last.child(last.children.size() - 1)),
            Math.min(3, last.children.size()));
    long both = Hashes.mix(kind, top);
    long q0 = w.tag(next);
    long q1 = w.tag(next + 1);
    long w0 = w.word(next);
    Features f =
        new Features(0)
            .add(kind)
            .add(kind, head)
            .add(kind, headTag, top)
            .add(kind, inside)
            .add(both)
            .add(both, inside)
            .add(kind, w.look(last.head));
    f.add(kind, q0)
        .add(kind, w0)
        .add(kind, q0, q1)
        .add(kind, q0, q1, w.tag(next + 2))
        .add(kind, w0, q1)
        .add(kind, q0, w.word(next + 1))
        .add(kind, w.look(next));
    f.add(both, q0)
        .add(both, w0)
        .add(both, q0, q1)
        .add(both, head)
        .add(both, topHead)
        .add(both, firstHead)
        .add(both, firstTag, headTag)
        .add(both, open.seen, q0);
    f.add(kind, head, q0)
        .add(kind, head, w0)
        .add(kind, head, topHead)
        .add(kind, open.kind, firstHead, w0)
        .add(kind, open.kind, firstHead, q0)
        .add(both, head, q0);
    f.add(both, second)
        .add(both, second, q0)
        .add(both, second, w0)
        .add(both, second, third, q0)
        .add(both, outerHead)
        .add(kind, outerHead, w0)
        .add(both, second, outer.seen, firstTag);
    f.add(both, Node.kindOf(open.earlier == null ? null : open.earlier.child), q0)
        .add(kind, w.word(last.begin), open.kind)
        .add(kind, w.word(next - 1), q0)
        .add(kind, w.tag(last.begin), w.tag(next - 1), q0);
    f.add(kind, Features.bucket(last.end - last.begin), q0, open.kind)
        .add(kind, inside, q0, open.kind)
        .add(kind, w.word(last.begin - 1), w.tag(last.begin));
    return f.add(both, q0, w.verbAhead(next))
        .add(kind, w0, w.verbAhead(next), open.seen)
        .add(kind, w0, w.word(next + 1))
        .add(kind, headTag, w0, q1);
  }
}
