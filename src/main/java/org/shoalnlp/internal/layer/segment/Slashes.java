package org.shoalnlp.internal.layer.segment;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import org.shoalnlp.internal.text.Forms;

/** Tells a slash between words, as in coat/jacket, from one in a unit, a date, a path or a name. */
final class Slashes {
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}'’-]+\\p{L}");
  private static final Pattern NAME = Pattern.compile("\\p{Lu}.*");

  private static final Set<String> SHORT_WORDS =
      Set.of("he", "me", "we", "us", "my", "it", "is", "if", "in", "on", "to", "up", "no", "go");

  private static final Set<String> UNITS =
      Set.of("min", "sec", "mol", "mmol", "nmol", "kcal", "cal", "gal", "lbs", "mcg", "kwh", "rev");

  private Slashes() {}

  static boolean partWords(String text, int begin, int end) {
    if (begin > 0 && "/\\~.".indexOf(text.charAt(begin - 1)) >= 0) {
      return false;
    }
    String[] parts = text.substring(begin, end).split("/", -1);
    return Arrays.stream(parts).allMatch(Slashes::isWord)
        && !Arrays.stream(parts).allMatch(NAME.asMatchPredicate());
  }

  private static boolean isWord(String part) {
    String lower = Forms.lower(part);
    return SHORT_WORDS.contains(lower) || (WORD.matcher(part).matches() && !UNITS.contains(lower));
  }
}
