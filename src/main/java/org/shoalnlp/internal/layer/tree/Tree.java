package org.shoalnlp.internal.layer.tree;

import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.PlainSentence;

/** A constituency tree under a root of its own, without function tags and indices. */
public final class Tree {
  public static final String ROOT = "TOP";

  public final Words words;
  public final Node root;
  private final Node[] leaves;

  /** The phrases that a person is shown. */
  public static List<Span> withoutRoot(List<Span> phrases) {
    return phrases.stream()
        .filter(phrase -> !phrase.label().equals(ROOT) && !phrase.label().equals("ROOT"))
        .toList();
  }

  /** Takes nested phrases, each before those it contains, over at least one word. */
  public Tree(Words words, List<Span> phrases) {
    this.words = words;
    leaves = new Node[words.size()];
    Arrays.setAll(leaves, word -> new Node(words.tags[word], word));
    // By first word, the largest node built so far. Going backwards builds children before parents.
    Node[] tops = leaves.clone();
    for (int i = phrases.size() - 1; i >= 0; i--) {
      Span phrase = phrases.get(i);
      String label = category(phrase.label());
      if (!label.equals(ROOT) && !label.equals("ROOT")) {
        tops[phrase.begin()] = build(label, tops, phrase.begin(), phrase.end());
      }
    }
    root = build(ROOT, tops, 0, leaves.length);
  }

  /** The tree that a tagged sentence has. */
  public static Tree of(PlainSentence sentence) {
    return new Tree(new Words(sentence.words(), sentence.tags()), sentence.get(PHRASES));
  }

  /** A label without its function tags and indices. */
  public static String category(String label) {
    for (int i = 1; i < label.length(); i++) {
      if ("-=|".indexOf(label.charAt(i)) >= 0) {
        return label.substring(0, i);
      }
    }
    return label;
  }

  private static Node build(String label, Node[] tops, int begin, int end) {
    List<Node> children = new ArrayList<>();
    for (int word = begin; word < end; word = tops[word].end) {
      children.add(tops[word]);
    }
    Node node = new Node(label, children);
    node.adopt();
    return node;
  }

  public Node leaf(int word) {
    return leaves[word];
  }
}
