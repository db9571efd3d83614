package org.shoalnlp.dependency;

/**
 * How a word depends on another.
 *
 * @param dependent the index of the word, from 0
 * @param head the index of the word that it depends on, or {@link #ROOT}
 * @param relation such as {@code nsubj:pass}
 */
public record Arc(int dependent, int head, String relation) {
  /** The head of the one word that depends on no other. */
  public static final int ROOT = -1;
}
