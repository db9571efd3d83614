package org.shoalnlp.role;

import java.util.List;
import org.shoalnlp.Span;

/**
 * A predicate with its arguments.
 *
 * @param word the index of the predicate's word
 * @param lemma its lemma, such as {@code give}
 * @param roleset its PropBank sense, such as {@code give.01}
 * @param arguments in order, labelled {@code ARG0}, {@code ARGM-TMP} and so on
 */
public record Proposition(int word, String lemma, String roleset, List<Span> arguments) {
  /** Copies the list, so that a proposition is immutable. */
  public Proposition {
    arguments = List.copyOf(arguments);
  }
}
