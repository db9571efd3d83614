package org.shoalnlp.internal.layer.wordnet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.regex.Pattern;
import org.shoalnlp.internal.primitive.IntList;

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

  /** Reads a line of a data file; {@code ids} numbers a part of speech and an offset. */
  static Synset parse(int id, char pos, String line, ToIntBiFunction<String, String> ids) {
    int bar = line.indexOf(" |");
    String[] fields = line.substring(0, bar).split(" ", -1);
    int at = 4;
    List<String> words = new ArrayList<>();
    for (int left = Integer.parseInt(fields[3], 16); left > 0; left--, at += 2) {
      words.add(
          fields[at].endsWith(")")
              ? fields[at].substring(0, fields[at].lastIndexOf('('))
              : fields[at]);
    }
    IntList hypernyms = new IntList();
    int[] related = new int[Integer.parseInt(fields[at++])];
    for (int i = 0; i < related.length; i++, at += 4) {
      related[i] = ids.applyAsInt(fields[at + 2].replace('s', 'a'), fields[at + 1]);
      if (fields[at].startsWith("@")) {
        hypernyms.add(related[i]);
      }
    }
    IntList frames = new IntList();
    for (at += 2; at < fields.length; at += 3) {
      frames.add(Integer.parseInt(fields[at]));
    }
    return new Synset(
        id,
        pos,
        Integer.parseInt(fields[1]),
        words,
        hypernyms.toArray(),
        related,
        frames.toArray(),
        line.substring(bar + 2).strip());
  }

  /** The gloss without its examples. */
  public String definition() {
    int quote = gloss.indexOf("; \"");
    return (quote < 0 ? gloss : gloss.substring(0, quote)).strip();
  }

  public List<String> examples() {
    return EXAMPLE.matcher(gloss).results().map(match -> match.group(1)).toList();
  }
}
