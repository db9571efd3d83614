package org.shoalnlp.internal.layer.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.primitive.Limits;

/**
 * Groups tokens into sentences. Layout, lists and footnotes go by rule. Whether a stop or any other
 * line break ends a sentence is left to a judge. Every period must be a token of its own.
 */
final class SentenceEnds {
  private static final String BULLETS = "•◦▪‣⁃●";
  private static final Pattern FOOTNOTE =
      Pattern.compile(
          String.join(
              "|",
              "\\d{1,3}(?:[,–-]\\d{1,3}){0,9}(?=\\s|$)",
              "[¹²³⁰-⁹][¹²³⁰-⁹,⁻]{0,9}",
              "(?:\\[[^\\[\\]\\v]{1,20}\\]){1,10}",
              "[*†‡]{1,3}(?=\\s|$)"));

  /** A number or letter of a list, with the marks around it. */
  private static final Pattern ITEM =
      Pattern.compile(
          "([•⁃]\\h?|\\()?(\\d{1,2}(?:\\.\\d{1,2}){0,3}|[A-Za-z]|[ivx]{2,4}|[IVX]{2,4})(\\.\\)|[.)])(?=\\s+\\S)");

  private static final Pattern SPACED_FOOTNOTE =
      Pattern.compile("(\\[(\\^?\\d[\\d, –-]*|\\^?[a-z]|[a-z ]+ needed|note \\d+)\\])+");

  /** A model, or in training the corpus. */
  interface Judge {
    boolean endsBefore(Features seen, int token);
  }

  private final Tokens tokens;
  private final SegmentOptions options;
  private final BoundaryFeatures features;
  private final Judge judge;
  private final Layout layout;
  private final Matcher footnote;
  private final Matcher item;

  SentenceEnds(Tokens tokens, SegmentOptions options, BoundaryFeatures features, Judge judge) {
    this.tokens = tokens;
    this.options = options;
    this.features = features;
    this.judge = judge;
    layout = new Layout(tokens, features.classes());
    footnote = FOOTNOTE.matcher(tokens.text());
    item = ITEM.matcher(tokens.text());
  }

  /** The offsets of each sentence's tokens. */
  List<int[]> sentences() {
    List<int[]> sentences = new ArrayList<>();
    for (int first = 0; first < tokens.count(); ) {
      int end = end(first);
      sentences.add(Arrays.copyOfRange(tokens.offsets(), 2 * first, 2 * end));
      first = end;
    }
    return sentences;
  }

  private int end(int first) {
    layout.startSentence(first);
    MatchResult number = itemAt(first);
    int skipped = number == null ? 0 : number.end();
    int stop = -1;
    for (int next = first + 1; next < tokens.count(); next++) {
      int last = next - 1;
      if (tokens.end(last) > skipped) {
        stop = stopUpTo(last, stop, first);
      }
      if (stop >= 0 && tokens.begin(next) >= skipped && startsFootnote(first, stop, next)) {
        skipped = footnote.end();
      }
      if (next - first == Limits.RUNNING_SENTENCE
          || (tokens.begin(next) >= skipped
              && ((stop >= 0 && endsAtStop(first, stop, next))
                  || (number != null && startsNextItem(number, next))))
          || endsAtLineBreak(first, stop, next)) {
        return next;
      }
    }
    return tokens.count();
  }

  /** The token that may end the sentence if it ends with a given one, or -1. */
  private int stopUpTo(int token, int earlier, int first) {
    if (token == first || Character.isLetter(tokens.initial(token))) {
      return -1;
    } else if (Marks.isStop(tokens, token)) {
      return token;
    } else if (Marks.isSmiley(tokens, token)) {
      // People also end a sentence with a smiley alone.
      return earlier < 0 && token > first + 1 ? token : earlier;
    }
    return Marks.closes(tokens, token) ? earlier : -1;
  }

  private boolean endsAtStop(int first, int stop, int next) {
    if (Marks.trails(tokens, next) || tokens.lineEndsBefore(next) > 1) {
      return false;
    } else if (followsOwnAbbreviation(stop)) {
      return features.habits().startsSentence(tokens.word(next));
    }
    return judge.endsBefore(features.ofStop(tokens, first, stop, next), next);
  }

  private boolean followsOwnAbbreviation(int stop) {
    return stop > 0 && tokens.is(stop, '.') && options.abbreviations().has(tokens.word(stop - 1));
  }

  private boolean endsAtLineBreak(int first, int stop, int next) {
    int lineEnds = tokens.lineEndsBefore(next);
    if (lineEnds != 1 || options.lineBreaks() != LineBreaks.AUTO) {
      return lineEnds > (options.lineBreaks() == LineBreaks.SENTENCE ? 0 : 1);
    }
    Layout.Lines lines = layout.around(first, next);
    if (layout.endsAt(lines, next)) {
      return true;
    }
    // A stop has been judged already, but the period of "Inc." may also end a heading.
    char c = tokens.initial(next);
    return (stop < 0 || (tokens.is(next - 1, '.') && !followsOwnAbbreviation(stop)))
        && (Character.isUpperCase(c) || Character.isDigit(c))
        && judge.endsBefore(features.ofLineBreak(tokens, first, next, lines), next);
  }

  /** After a space, only a mark in brackets is a footnote, and not in a list of references. */
  private boolean startsFootnote(int first, int stop, int next) {
    return tokens.end(stop) - tokens.begin(stop) == 1
        && !Character.isLetter(tokens.initial(next))
        && footnote.region(tokens.begin(next), tokens.text().length()).lookingAt()
        && (tokens.touches(next)
            || (tokens.initial(first) != '['
                && tokens.lineEndsBefore(next) == 0
                && SPACED_FOOTNOTE.matcher(footnote.group()).matches()));
  }

  /** The mark of an item that starts here, or null. A year or an initial is none. */
  private @Nullable MatchResult itemAt(int token) {
    boolean mayBe =
        tokens.end(token) - tokens.begin(token) <= 8
            && item.region(tokens.begin(token), tokens.text().length()).lookingAt();
    return mayBe ? item.toMatchResult() : null;
  }

  /** Items may follow each other on one line. */
  private boolean startsNextItem(MatchResult current, int token) {
    MatchResult next =
        tokens.touches(token) || BULLETS.indexOf(tokens.initial(token - 1)) >= 0
            ? null
            : itemAt(token);
    return next != null
        && next.group(3).equals(current.group(3))
        && Layout.follows(current.group(2), next.group(2))
        && Character.isUpperCase(
            tokens
                .text()
                .substring(next.end(), Math.min(tokens.text().length(), next.end() + 9))
                .strip()
                .concat(" ")
                .charAt(0))
        && !current.group(2).matches("[A-Z]");
  }
}
