package org.shoalnlp.internal.learn.hierarchy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.uima.jcas.cas.TOP;

/** A tree whose leaves are the labels. Node 0 is the top. */
public final class LabelTree {
  public static final int TOP = 0;

  private final int[] parents;
  private final int[][] children;
  private final int[] places;

  /** Takes each node's parent; that of the top is ignored. */
  public LabelTree(int[] parents) {
    this.parents = parents;
    places = new int[parents.length];
    int[] counts = new int[parents.length];
    for (int node = 1; node < parents.length; node++) {
      places[node] = counts[parents[node]]++;
    }
    children = new int[parents.length][];
    Arrays.setAll(children, node -> new int[counts[node]]);
    for (int node = 1; node < parents.length; node++) {
      children[parents[node]][places[node]] = node;
    }
  }

  public int parent(int node) {
    return parents[node];
  }

  public int[] children(int node) {
    return children[node];
  }

  /** A node's index among its siblings. */
  int place(int node) {
    return places[node];
  }

  boolean isLeaf(int node) {
    return children[node].length == 0;
  }

  /** The nodes from below the top down to this one. */
  public int[] path(int node) {
    int[] upward = IntStream.iterate(node, at -> at != TOP, at -> parents[at]).toArray();
    return IntStream.range(0, upward.length).map(i -> upward[upward.length - 1 - i]).toArray();
  }
}
