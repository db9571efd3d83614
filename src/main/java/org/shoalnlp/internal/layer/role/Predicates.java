package org.shoalnlp.internal.layer.role;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shoalnlp.internal.layer.wordnet.WordNet;

/** Keeps a roleset from being made up for something that a tagger took for a verb by mistake. */
public final class Predicates {
  private static final Pattern WORD = Pattern.compile("\\p{L}+(-\\p{L}+)*");

  private Predicates() {}

  /**
   * Whether a word that no roleset is known for may be a verb all the same. A new verb, such as
   * "googled", is one that WordNet does not know as anything else.
   */
  public static boolean mayBeVerb(String form, String lemma) {
    if (!WORD.matcher(form).matches()) {
      return false;
    }
    WordNet wordNet = WordNet.get();
    return !wordNet.meanings(lemma, "v").isEmpty()
        || Stream.of("n", "a", "r").allMatch(pos -> wordNet.lemmas(form, pos).isEmpty());
  }
}
