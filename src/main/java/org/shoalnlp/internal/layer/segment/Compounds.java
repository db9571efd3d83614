package org.shoalnlp.internal.layer.segment;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.text.Forms;

/**
 * Cuts tokens further, as the English treebanks of Universal Dependencies do: at hyphens and
 * slashes, between a number and its unit, and before the period that ends a sentence.
 */
final class Compounds {
  /** These are no words of their own, and stay with the word after their hyphen. */
  private static final Set<String> PREFIXES =
      Set.of(
          """
          anti bi co counter cross cyber de e eco ex extra hyper inter intra macro mega micro mid mini mis multi neo non over
          post pre pro pseudo psycho quasi re semi sub super trans tri ultra un uni vice\
          """
              .split("\\s+", -1));

  private static final Pattern WHOLE =
      Pattern.compile(
          String.join(
              "|",
              // Addresses, files, and anything else with a dot before two letters.
              ".*(?:@|://|\\.\\p{L}{2}).*|[#.].*",
              // Dates.
              "\\d{1,2}/\\d{1,2}(?:/\\d{2,4})?|\\d{1,4}-(?:\\d\\d?|\\p{L}{3})-\\d{2,4}",
              // Telephone numbers and postal codes.
              "(?:\\d{1,3}[-/]){0,2}\\d{3}-\\d{4}|\\d{5}-\\d{4}|x?\\d-\\d{4}",
              "(?i:[a-z]/[a-z]|w/out|s/he|uh-huh|uh-oh|mm-hmm?)"));

  /** An ordinal, a decade or a label such as 3D has no unit. */
  private static final Pattern MEASURE =
      Pattern.compile("(\\d[\\d,.:]*+)(?!(?i:st|nd|rd|th)$)(?:\\p{L}{2,7}|[ap]\\.m\\.?|[mMkKbx])");

  private Compounds() {}

  /** Takes and returns the tokens of a sentence, as begin and end offsets in turn. */
  static int[] split(String text, int[] tokens) {
    IntList parts = new IntList();
    for (int i = 0; i < tokens.length; i += 2) {
      if (mayBeCompound(text, tokens[i], tokens[i + 1])) {
        split(text, tokens[i], tokens[i + 1], parts);
      } else {
        parts.add(tokens[i]);
        parts.add(tokens[i + 1]);
      }
    }
    int end = tokens[tokens.length - 1];
    if (end - parts.get(parts.size() - 2) > 1
        && text.charAt(end - 1) == '.'
        && Character.isLetter(text.charAt(end - 2))) {
      parts.set(parts.size() - 1, end - 1);
      parts.add(end - 1);
      parts.add(end);
    }
    return parts.toArray();
  }

  private static boolean mayBeCompound(String text, int begin, int end) {
    boolean may = Character.isDigit(text.charAt(begin));
    for (int at = begin + 1; at < end - 1 && !may; at++) {
      may = isJoint(text, at);
    }
    return may && !WHOLE.matcher(text).region(begin, end).matches();
  }

  private static boolean isJoint(String text, int at) {
    char c = text.charAt(at);
    return (c == '-' || c == '/') && Character.isLetterOrDigit(text.charAt(at + 1));
  }

  private static void split(String text, int begin, int end, IntList parts) {
    int part = begin;
    int piece = begin;
    for (int at = begin + 1; at < end - 1; at++) {
      if (isJoint(text, at)) {
        if (text.charAt(at) == '/' || !PREFIXES.contains(Forms.lower(text.substring(piece, at)))) {
          add(text, part, at, parts);
          add(text, at, at + 1, parts);
          part = at + 1;
        }
        piece = at + 1;
      }
    }
    add(text, part, end, parts);
  }

  private static void add(String text, int begin, int end, IntList parts) {
    Matcher measure = MEASURE.matcher(text).region(begin, end);
    int cut = measure.matches() ? measure.end(1) : text.charAt(end - 1) == '%' ? end - 1 : begin;
    parts.add(begin);
    if (cut > begin) {
      parts.add(cut);
      parts.add(cut);
    }
    parts.add(end);
  }
}
