package org.shoalnlp.internal.text;

import java.util.Arrays;

/**
 * For each word of a sentence, the word that it depends on and how. The arrays are live.
 *
 * @param heads the index of a word, {@link #ROOT} or {@link #NONE}
 * @param relations the empty string where there is none
 */
public record Arcs(int[] heads, String[] relations) {
  public static final int ROOT = -1;
  public static final int NONE = -2;

  /** Arcs for words that have no heads yet. */
  public static Arcs blank(int words) {
    Arcs arcs = new Arcs(new int[words], new String[words]);
    Arrays.fill(arcs.heads, NONE);
    Arrays.fill(arcs.relations, "");
    return arcs;
  }

  public int size() {
    return heads.length;
  }

  public boolean has(int word) {
    return heads[word] != NONE;
  }

  public void set(int word, int head, String relation) {
    heads[word] = head;
    relations[word] = relation;
  }
}
