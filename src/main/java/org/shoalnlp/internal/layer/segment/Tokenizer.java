package org.shoalnlp.internal.layer.segment;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.Contractions;
import org.shoalnlp.internal.text.Forms;

/**
 * Cuts English text into tokens by the Penn Treebank's conventions, in one pass. A period after a
 * word is left apart, since only the end of the sentence tells whose it is: see {@link Periods}.
 */
final class Tokenizer {
  private static final Pattern EMOTICON = Pattern.compile("[:;=]-?[()DPp/]|<3");
  private static final Pattern ELIDED =
      Pattern.compile("(?i)['’](?:\\d0s|\\d\\d|em|til|n['’]|s|t|re|ve|ll|d|m)(?![\\p{L}\\d'’])");

  /** Numbers of footnotes after a stop, before the next sentence or the end of the text. */
  private static final Pattern FOOTNOTE =
      Pattern.compile(
          "\\.\\d{1,3}(?:[,–-]\\d{1,3}){0,9}(?:\\s+[\"“(]?\\p{Lu}|\\h*\\R\\h*\\R|\\s*\\z)");

  /** The rest of a contraction after an apostrophe and a space. */
  private static final Pattern STRAY_ENDING =
      Pattern.compile("(?i)['’] (t|s|m|d|re|ve|ll)(?![\\p{L}\\d'’-])");

  private static final Pattern DEGREES = Pattern.compile("[°º˚][CFKNSEWcf](?![\\p{L}\\d])");

  /** Units after which a raised 2 or 3 is a power, and no footnote. */
  private static final Pattern HAS_POWERS =
      Pattern.compile("(?:.*[\\d/])?(?:[kcdmnµμ]?m|s|ft|in|yd|mi)");

  private static final List<String> CLITICS =
      List.of("n't", "'nt", "'s", "'re", "'ve", "'ll", "'d", "'m");
  private static final List<String> FUSED = List.of("cannot", "gonna", "gotta", "wanna");

  private final String text;
  private final int limit;
  private final Predicate<String> isAbbreviation;
  private final Matcher emoticon;
  private final Matcher elided;
  private final IntList offsets = new IntList();

  private Tokenizer(String text, int limit, Predicate<String> isAbbreviation) {
    this.text = text;
    this.limit = limit;
    this.isAbbreviation = isAbbreviation;
    emoticon = EMOTICON.matcher(text);
    elided = ELIDED.matcher(text);
  }

  /** The begin and end of each token in a part of the text. */
  static int[] offsets(String text, int begin, int end, Predicate<String> isAbbreviation) {
    Tokenizer tokenizer = new Tokenizer(text, end, isAbbreviation);
    for (int at = begin; at < end; ) {
      at = Forms.isSpace(text.charAt(at)) ? at + 1 : tokenizer.run(at);
    }
    return tokenizer.offsets.toArray();
  }

  /** Cuts up the characters from here to the next white space, and returns where they end. */
  private int run(int begin) {
    int end = begin;
    boolean mayBeAddress = false;
    for (; end < limit && !Forms.isSpace(text.charAt(end)); end++) {
      char c = text.charAt(end);
      if (end - begin >= Limits.TOKEN - 1 && !Character.isLowSurrogate(c)) {
        break;
      }
      mayBeAddress |=
          c == '@' || c == ':' || (c == '.' && end > begin && text.charAt(end - 1) == 'w');
    }
    int at = begin;
    while (at < end) {
      int address = mayBeAddress ? Addresses.end(text, at, end) : at;
      if (address > at) {
        at = add(at, address);
      } else if (startsDegrees(at, end)) {
        at = word(at, end);
      } else if (isWordCharacter(at, end)
          || ((at == begin || "$([".indexOf(text.charAt(at - 1)) >= 0) && startsWord(at, end))) {
        at = word(at, end);
      } else {
        at = add(at, symbolEnd(at, end, at == begin));
      }
    }
    return at;
  }

  private int add(int begin, int end) {
    offsets.add(begin);
    offsets.add(end);
    return end;
  }

  private String lastToken() {
    int size = offsets.size();
    return size == 0 ? "" : text.substring(offsets.get(size - 2), offsets.get(size - 1));
  }

  private boolean startsDegrees(int at, int end) {
    return text.charAt(at) >= '°' && DEGREES.matcher(text).region(at, end).lookingAt();
  }

  private char charAt(int at, int end) {
    return at < end ? text.charAt(at) : ' ';
  }

  private boolean isWordCharacter(int at, int end) {
    return at < end && Character.isLetterOrDigit(text.codePointAt(at));
  }

  /**
   * The first character of {@code .5}, {@code .NET}, {@code -3}, {@code #topic} or {@code @name}.
   */
  private boolean startsWord(int at, int end) {
    char c = text.charAt(at);
    char next = charAt(at + 1, end);
    return ((c == '.' || c == '-') && Character.isDigit(next))
        || (c == '.'
            && text.substring(at + 1, Math.min(end, at + 14))
                .matches("(?:[A-Z]{2,5}|[a-z]{2,12})\\b\\W*")
            && isAfterWord(at))
        || ((c == '#' || c == '@') && Character.isLetter(next));
  }

  /** Whether a space and a word come before, so that a stop here would be out of place. */
  private boolean isAfterWord(int at) {
    return offsets.size() == 0 || at < 2 || text.charAt(at - 2) != '.';
  }

  private boolean isFootnote(int stop) {
    int letters = stop;
    while (letters > 0 && stop - letters < 6 && Character.isLetter(text.charAt(letters - 1))) {
      letters--;
    }
    return stop - letters > 1
        && FOOTNOTE.matcher(text).region(stop, limit).lookingAt()
        && !isAbbreviation.test(text.substring(letters, stop));
  }

  private int word(int begin, int runEnd) {
    int end = begin + Character.charCount(text.codePointAt(begin));
    boolean hasSlash = false;
    while (end < runEnd) {
      int c = text.codePointAt(end);
      if (c >= '°' && startsDegrees(end, runEnd)) {
        break;
      }
      int step =
          Character.isLetterOrDigit(c) || Characters.attaches(c)
              ? Character.charCount(c)
              : link(end, runEnd);
      if (step == 0) {
        break;
      }
      hasSlash |= c == '/';
      end += step;
    }
    // A range such as 10%-15% is one word to its end.
    end += charAt(end, runEnd) == '%' && text.substring(begin, end).contains("%") ? 1 : 0;
    end += ending(begin, end, runEnd);
    int part = begin;
    if (hasSlash && Slashes.partWords(text, begin, end)) {
      for (int slash = begin; slash < end; slash++) {
        if (text.charAt(slash) == '/') {
          splitClitics(part, slash, 2);
          part = add(slash, slash + 1);
        }
      }
    }
    splitClitics(part, end, 2);
    return end;
  }

  /** The length of punctuation that holds two parts of a word together, or 0. */
  private int link(int at, int end) {
    char c = text.charAt(at);
    char before = text.charAt(at - 1);
    char after = charAt(at + 1, end);
    if ((c == '.' || c == '%') && after == '-' && isWordCharacter(at + 2, end)) {
      return 2;
    }
    boolean links =
        switch (c) {
          case '-', '‐', '‑', '/', '&', '_', '\'', '’' -> true;
          case ',', ':' -> Character.isDigit(before) && Character.isDigit(after);
          case '.' ->
              !(Character.isLowerCase(before)
                      && Character.isUpperCase(after)
                      && Character.isLowerCase(charAt(at + 2, end)))
                  && !(Character.isDigit(after) && isFootnote(at));
          default -> false;
        };
    return links && isWordCharacter(at + 1, end) ? 1 : 0;
  }

  /** The length of the punctuation that ends {@code m²}, {@code US$} or {@code C++}, or 0. */
  private int ending(int begin, int end, int runEnd) {
    char next = charAt(end, runEnd);
    if (next == '²' || next == '³') {
      return HAS_POWERS.matcher(text).region(begin, end).matches() ? 1 : 0;
    }
    if (end - begin > 2 || !Character.isUpperCase(text.charAt(end - 1))) {
      return 0;
    }
    return next == '$' || next == '#' ? 1 : next == '+' && charAt(end + 1, runEnd) == '+' ? 2 : 0;
  }

  private void splitClitics(int begin, int end, int most) {
    int cut = most == 0 ? end : cliticStart(begin, end);
    if (cut == end) {
      add(begin, end);
    } else {
      splitClitics(begin, cut, most - 1);
      add(cut, end);
    }
  }

  private int cliticStart(int begin, int end) {
    int length = end - begin;
    if (length > 2 && (isApostrophe(text.charAt(end - 2)) || isApostrophe(text.charAt(end - 3)))) {
      String word = text.substring(begin, end).replace('’', '\'');
      for (String clitic : CLITICS) {
        if (length > clitic.length()
            && word.regionMatches(true, length - clitic.length(), clitic, 0, clitic.length())) {
          return end - clitic.length();
        }
      }
    } else if ((length == 5 || length == 6) && text.charAt(begin + 2) == text.charAt(begin + 3)) {
      for (String fused : FUSED) {
        if (fused.length() == length && text.regionMatches(true, begin, fused, 0, length)) {
          return begin + 3;
        }
      }
    }
    if (Contractions.mayLackApostrophe(text, begin, end)) {
      int cut = Contractions.cut(text.substring(begin, end), lastToken());
      return cut > 0 ? begin + cut : end;
    }
    return end;
  }

  static boolean isApostrophe(char c) {
    return c == '\'' || c == '’';
  }

  private int symbolEnd(int at, int runEnd, boolean startsRun) {
    char c = text.charAt(at);
    if (isApostrophe(c) && elided.region(at, runEnd).lookingAt()) {
      return elided.end();
    }
    if (isApostrophe(c) && at + 1 == runEnd) {
      Matcher stray = STRAY_ENDING.matcher(text).region(at, limit);
      if (stray.lookingAt() && Contractions.join(lastToken(), stray.group(1))) {
        return stray.end();
      }
    }
    if (runEnd - at <= 3 && (startsRun || c == ':') && emoticon.region(at, runEnd).matches()) {
      return runEnd;
    }
    int end = at + 1;
    if (c == '`' || c == '\'') {
      return charAt(end, runEnd) == c ? end + 1 : end;
    }
    String repeats =
        c == '!' || c == '?' ? "!?" : ".-*=_~#+$<>".indexOf(c) >= 0 ? String.valueOf(c) : "";
    while (repeats.indexOf(charAt(end, runEnd)) >= 0) {
      end++;
    }
    return Math.max(end, Characters.end(text, at, runEnd));
  }
}
