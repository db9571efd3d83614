package org.shoalnlp.internal.layer.segment;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.source.Source;

/**
 * A user's own abbreviations. One in lower case stands for every letter case, and one with a
 * capital for itself and for the same in capitals.
 *
 * @param words each without its last period
 */
public record Abbreviations(Set<String> words) implements Serializable {
  public static final Abbreviations NONE = new Abbreviations(Set.of());

  private static final Pattern WORD =
      Pattern.compile("(?=.*\\p{L})[\\p{L}\\d][\\p{L}\\p{M}\\d./&'’_-]{0,60}");

  /** Where the tokenizer cuts, as in "z. B." and "Dipl.Ing.". */
  private static final Pattern JOINT = Pattern.compile("\\h+|(?<=\\p{Ll}\\.)(?=\\p{Lu}\\p{Ll})");

  public Abbreviations {
    words = Set.copyOf(words);
  }

  /** Takes them with or without their last period. */
  public static Abbreviations of(Collection<String> entries) {
    Set<String> words = new HashSet<>();
    for (String entry : entries) {
      if (!isEntry(entry)) {
        throw new SettingException(refusal(entry));
      }
      String[] parts = JOINT.split(entry.strip(), -1);
      for (int i = 0; i < parts.length; i++) {
        if (parts[i].endsWith(".") || i == parts.length - 1) {
          words.add(parts[i].replaceFirst("\\.$", ""));
        }
      }
    }
    return new Abbreviations(words);
  }

  /** Reads a path, a URL or a {@code classpath:} location with an abbreviation on each line. */
  public static Abbreviations read(String location) {
    List<String> entries = new ArrayList<>();
    try (InputStream in = Locations.open(location);
        Source source = new Source(location, in, null)) {
      for (String line = source.readLine(); line != null; line = source.readLine()) {
        String entry = line.replaceFirst("#.*", "").strip();
        if (isEntry(entry)) {
          entries.add(entry);
        } else if (!entry.isEmpty()) {
          throw source.error(refusal(entry) + " on each line");
        }
      }
    } catch (IOException e) {
      throw Failures.of(location, e);
    }
    return of(entries);
  }

  private static boolean isEntry(String entry) {
    return JOINT.splitAsStream(entry.strip()).allMatch(WORD.asMatchPredicate());
  }

  private static String refusal(String entry) {
    return Markup.quote(entry) + " is no abbreviation; give one such as 'approx.'";
  }

  /** Entries from which {@link #of} makes the same again. */
  public List<String> entries() {
    return words.stream().sorted().map(word -> word + ".").toList();
  }

  boolean has(String word) {
    if (words.isEmpty() || word.isEmpty()) {
      return false;
    }
    String lower = Forms.lower(word);
    return words.contains(word)
        || words.contains(lower)
        || (word.equals(word.toUpperCase(Locale.ROOT))
            && words.contains(word.charAt(0) + lower.substring(1)));
  }
}
