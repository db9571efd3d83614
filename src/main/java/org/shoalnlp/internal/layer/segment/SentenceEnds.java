package org.shoalnlp.internal.layer.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.Forms;

/** Groups English tokens into sentences. */
final class SentenceEnds {
  private static final String CLOSERS = "\"')]}”’»";
  private static final String OPENERS = "\"'`([“‘«";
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

  private static final Pattern SMILEY = Pattern.compile("[:;=]-?[()DPp]|<3|\\p{So}.*");

  private static final Set<String> SPEECH =
      Set.of(
          ("said says asked asks cried shouted yelled called replied answered whispered muttered"
                  + " murmured exclaimed demanded wondered added screamed snapped gasped inquired"
                  + " enquired insisted repeated laughed sighed roared barked hissed begged pleaded"
                  + " protested continued echoed growled")
              .split(" ", -1));

  private final Tokens tokens;
  private final LineBreaks lineBreaks;
  private final Layout layout;
  private final Matcher footnote;
  private final Matcher item;

  SentenceEnds(Tokens tokens, LineBreaks lineBreaks) {
    this.tokens = tokens;
    this.lineBreaks = lineBreaks;
    layout = new Layout(tokens);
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
      char ending = tokens.last(last);
      if (tokens.end(last) > skipped) {
        boolean stops = ending == '.' || ending == '!' || ending == '?' || ending == '…';
        stop = stops ? last : CLOSERS.indexOf(ending) >= 0 ? stop : -1;
      }
      if (stop >= 0 && tokens.begin(next) >= skipped && startsFootnote(first, stop, next)) {
        skipped = footnote.end();
      }
      if (next - first == Limits.RUNNING_SENTENCE || breaksAt(first, next)) {
        return next;
      }
      if (tokens.begin(next) >= skipped
          && ((stop >= 0 && endsAt(first, stop, next))
              || (number != null && startsNextItem(number, next))
              || (stop < 0 && endsUnmarked(first, next)))) {
        return next;
      }
    }
    return tokens.count();
  }

  /** After a space, only a mark in brackets is a footnote, and not in a list of references. */
  private boolean startsFootnote(int first, int stop, int next) {
    return tokens.end(stop) - tokens.begin(stop) == 1
        && footnote.region(tokens.begin(next), tokens.text().length()).lookingAt()
        && (tokens.touches(next)
            || (tokens.initial(first) != '['
                && tokens.lineEndsBefore(next) == 0
                && footnote
                    .group()
                    .matches("(\\[(\\^?\\d[\\d, –-]*|\\^?[a-z]|[a-z ]+ needed|note \\d+)\\])+")));
  }

  private boolean breaksAt(int first, int next) {
    int lineEnds = tokens.lineEndsBefore(next);
    return lineEnds > 1
        || (lineEnds == 1
            && (lineBreaks == LineBreaks.SENTENCE
                || (lineBreaks == LineBreaks.AUTO && layout.endsAt(first, next))));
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

  /** People also end a sentence with a smiley. */
  private boolean endsUnmarked(int first, int next) {
    return !Character.isLetterOrDigit(tokens.initial(next - 1))
        && Character.isUpperCase(tokens.initial(next))
        && next - first > 2
        && !tokens.touches(next)
        && Abbreviations.isStarter(tokens.word(next))
        && SMILEY.matcher(tokens.word(next - 1)).matches();
  }

  /** Whether the sentence ends before {@code next}, given the last token that could stop it. */
  private boolean endsAt(int first, int stop, int next) {
    char start = tokens.initial(next);
    boolean closes = CLOSERS.indexOf(start) >= 0 && (tokens.touches(next) || !opensQuote(next));
    boolean punctuation = ",;:.!?".indexOf(start) >= 0 && !Character.isLetter(tokens.last(next));
    if (closes || punctuation || SMILEY.matcher(tokens.word(next)).matches()) {
      return false;
    }
    int word = next + 1 < tokens.count() && OPENERS.indexOf(start) >= 0 ? next + 1 : next;
    String mark = tokens.word(stop);
    boolean quoted = stop < next - 1 && CLOSERS.indexOf(tokens.initial(stop + 1)) >= 0;
    boolean capital = Character.isUpperCase(tokens.initial(word));
    if (Character.isLetterOrDigit(mark.charAt(0))) {
      return mark.endsWith(".")
          && !isOpeningPhrase(first, stop)
          && (Abbreviations.endsSentence(mark, tokens.word(word))
              || (quoted && tokens.initial(next - 1) != ')' && capital));
    }
    if (mark.startsWith("..")
        || mark.equals("…")
        || (stop > first && tokens.initial(stop - 1) == '.' && !tokens.touches(stop))) {
      return endsAtEllipsis(stop, word);
    }
    boolean dash = start == '-' || start == '—';
    if (mark.equals(".")) {
      return !(quoted && (dash || Character.isLowerCase(tokens.initial(word))));
    } else if (quoted) {
      return !dash && !Character.isLowerCase(tokens.initial(word)) && !isSpeechTag(next);
    }
    // A name may end in an exclamation mark, as Yahoo! does.
    boolean inName =
        mark.equals("!")
            && stop > first
            && tokens.word(stop - 1).matches("\\p{Lu}\\p{Ll}+")
            && (stop > first + 1 || !CommonWords.has(tokens.word(first)));
    return capital || !(dash || inName);
  }

  /** "At 5 a.m." is no sentence. */
  private boolean isOpeningPhrase(int first, int stop) {
    return stop - first <= 2
        && tokens.word(first).matches("At|By|In|On|Around|About|Before|After|From|Until");
  }

  private boolean endsAtEllipsis(int stop, int word) {
    String next = tokens.word(word);
    boolean fourDots =
        tokens.word(stop).length() > 3
            || (tokens.word(stop).equals(".")
                && IntStream.rangeClosed(1, 3)
                    .allMatch(back -> tokens.word(stop - back).equals(".")));
    if (!Forms.isCapitalized(next) || tokens.word(stop - 1).equals("[")) {
      return false;
    }
    return fourDots
        || (!next.equals("I")
            && (Abbreviations.isStarter(next)
                || (next.matches("\\p{Lu}\\p{Ll}+") && CommonWords.has(next))));
  }

  /** A name and a verb of speech, as in "Is it deep?" Mara asked. */
  private boolean isSpeechTag(int next) {
    int verb = next;
    while (verb < next + 4
        && Forms.isCapitalized(tokens.word(verb))
        && (tokens.word(verb).matches("I|Mr.|Mrs.|Ms.|Dr.")
            || !Abbreviations.isStarter(tokens.word(verb)))) {
      verb++;
    }
    verb += verb > next && tokens.word(verb).endsWith("ly") ? 1 : 0;
    return verb > next
        && SPEECH.contains(tokens.word(verb))
        && !tokens.word(verb + 1).matches("that|nothing|he|she|they|it|if|whether");
  }

  private boolean opensQuote(int token) {
    return OPENERS.indexOf(tokens.initial(token)) >= 0 && tokens.touches(token + 1);
  }
}
