package org.shoalnlp.internal.wordnet;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A WordNet synset.
 *
 * @param id its number among all synsets, in the order of WordNet's files
 * @param category its lexicographer file, such as noun.animal, as a number below {@link
 *     #CATEGORIES}
 * @param hypernyms ids, instance hypernyms included, in WordNet's order
 * @param related the ids of all synsets it points to
 * @param frames for a verb, the numbers of the sentence frames it fits
 */
public record Synset(
    int id,
    char pos,
    int category,
    List<String> words,
    int[] hypernyms,
    int[] related,
    int[] frames,
    String gloss) {
  public static final int CATEGORIES = 45;

  private static final Pattern EXAMPLE = Pattern.compile("\"([^\"]+)\"");

  /** The gloss without its examples. */
  public String definition() {
    int quote = gloss.indexOf("; \"");
    return (quote < 0 ? gloss : gloss.substring(0, quote)).strip();
  }

  public List<String> examples() {
    return EXAMPLE.matcher(gloss).results().map(match -> match.group(1)).toList();
  }
}
