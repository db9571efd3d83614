package org.shoalnlp.internal.layer.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Hashes;

/** A phrase, or a word with its tag as the label. */
public final class Node {
  public final String label;
  public final long kind;
  public final int begin;
  public final int end;
  public final List<Node> children;

  /** The index of the head word. */
  public final int head;

  private @Nullable Node parent;
  private int place;

  Node(String tag, int word) {
    this(tag, word, word + 1, List.of(), word);
  }

  Node(String label, List<Node> children) {
    this(
        label,
        children.get(0).begin,
        children.get(children.size() - 1).end,
        children,
        Heads.of(label, children).head);
  }

  private Node(String label, int begin, int end, List<Node> children, int head) {
    this.label = label;
    this.begin = begin;
    this.end = end;
    this.children = children;
    this.head = head;
    kind = Hashes.of(label);
  }

  /** Links the children back to this node, once it is part of a finished tree. */
  void adopt() {
    for (int i = 0; i < children.size(); i++) {
      children.get(i).parent = this;
      children.get(i).place = i;
    }
  }

  public @Nullable Node parent() {
    return parent;
  }

  /** The sibling so many places to the right, or null. */
  public @Nullable Node sibling(int offset) {
    return parent == null ? null : parent.child(place + offset);
  }

  public @Nullable Node child(int index) {
    return index < 0 || index >= children.size() ? null : children.get(index);
  }

  public int place() {
    return place;
  }

  public boolean isWord() {
    return children.isEmpty();
  }

  public static long kindOf(@Nullable Node node) {
    return node == null ? 0 : node.kind;
  }
}
