package org.shoalnlp.internal.layer.segment;

import java.util.regex.Pattern;
import org.shoalnlp.internal.learn.linear.FeatureSet;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.Forms;

/**
 * What a {@link BoundaryModel} sees of a place where a sentence may end: after a stop, or at a line
 * break. Nothing here knows a language. Models depend on the meaning of every value.
 */
record BoundaryFeatures(
    WordClasses classes,
    WordHabits habits,
    FeatureSet<Value> ofStops,
    FeatureSet<Value> ofLineBreaks) {

  enum Value {
    /** The stop, with whether a quote or a bracket closes after it. */
    MARK,
    /** Whether there is a space before the stop, and one after it. */
    SPACES,
    /** The token before the stop or the line break. */
    WORD,
    SHAPE,
    LISTS,
    CASING,
    /** Its length, whether it has a vowel, and how often a period follows it. */
    SHORTNESS,
    /** The token before that. */
    BEFORE,
    BEFORE_SHAPE,
    BEFORE_LISTS,
    /** The quote, bracket or dash with which the next sentence would start. */
    OPENER,
    /** The first token after any opener. */
    NEXT,
    NEXT_SHAPE,
    /** Whether it is in lower case, has a capital or is no word. */
    NEXT_CASE,
    NEXT_LISTS,
    NEXT_CASING,
    NEXT_STARTING,
    /** Its last letter, which may be that of a plural. */
    NEXT_ENDING,
    /** The shape of the token after that, or the token itself if it is a mark. */
    AFTER_SHAPE,
    /** The lists of the first word after the capitalized ones, and the shape of what follows it. */
    VERB_LISTS,
    /** Whether the sentence starts in lower case, with a capital or in capitals. */
    STYLE,
    FIRST_LISTS,
    LENGTH,
    /** Whether a bracket of the sentence is still open. */
    BRACKETED,
    /** How full the line would be with the next word, beside the lines around it. */
    FULLNESS,
    LINE_LENGTH,
    /** How many of the line's words have capitals, and where the sentence began. */
    LINE_CASE,
    LINE_START,
    NEXT_LINE_CASE,
    NEXT_LINE_END
  }

  private static final String OF_STOPS =
      """
      1:mark 2:mark+next_case 3:mark+spaces+next_case 4:mark+next_case+style 5:mark+opener+next_case 6:mark+next_shape
      7:mark+word 8:mark+word+next_case 9:mark+shape+next_shape 10:mark+shape+next_case+style
      11:mark+lists 12:mark+lists+next_shape 13:mark+lists+shape+next_case 14:lists+next_case+style
      15:mark+shortness+casing+next_case 16:shortness+shape+next_case+style 17:casing+shape+next_shape
      18:shape+before 19:shape+before_shape+next_case 20:shape+before_lists+next_case 21:lists+before_shape+shape
      22:mark+next+next_case 23:mark+next_lists+next_case 24:lists+next_lists+next_case 25:shape+next_lists+next_case
      26:mark+next_shape+next_casing+next_starting 27:shape+next_shape+next_casing 28:shape+next_shape+next_starting
      29:lists+next_shape+next_casing 30:shape+next_shape+after_shape 31:shape+next_case+next_casing+after_shape
      32:mark+next_case+verb_lists 33:mark+length+next_case 34:shape+length+first_lists 35:mark+bracketed+next_case
      36:mark+shape+casing+next_case 37:lists+length+first_lists 38:shape+next_casing+next_ending+after_shape
      """;

  private static final String OF_LINE_BREAKS =
      """
      1:line_start 2:word 3:shape+next_shape 4:lists+shape 5:next+next_case 6:next_lists+next_shape
      7:next_shape+next_casing+next_starting 8:next_shape+next_casing+after_shape 9:shape+next_starting+next_case
      10:fullness 11:fullness+line_start 12:fullness+next_case+next_starting 13:line_length+line_start
      14:line_case+line_start 15:line_case+next_line_case 16:line_case+fullness 17:next_line_end+fullness
      18:first_lists+length+shape 19:line_case+next_case+next_starting 20:bracketed 21:before_lists+shape
      """;

  private static final Pattern FINAL_STOP = Pattern.compile("[.!?]\\W?$");

  private static final int VALUES = Value.values().length;

  /** A name before a verb of speech is no longer than this, in tokens. */
  private static final int LONGEST_NAME = 4;

  /** An open bracket is looked for this many tokens back. */
  private static final int LONGEST_ASIDE = 12;

  BoundaryFeatures(WordClasses classes, WordHabits habits) {
    this(
        classes,
        habits,
        new FeatureSet<>(Value.class, OF_STOPS),
        new FeatureSet<>(Value.class, OF_LINE_BREAKS));
  }

  /** For a sentence from {@code first} that may end before {@code next}, because of a stop. */
  Features ofStop(Tokens tokens, int first, int stop, int next) {
    int word = stop - 1;
    while (word > first && stop - word < 4 && Marks.isStop(tokens, word)) {
      word--;
    }
    int closers = 0;
    for (int token = stop + 1; token < next; token++) {
      closers |= Marks.isQuote(tokens, token) ? 1 : Marks.closes(tokens, token) ? 2 : 0;
    }
    boolean spaceBefore = word >= first && !tokens.touches(word + 1);
    return ofStops.of(
        0,
        words(tokens, first, word < first ? -1 : word, next)
            .set(Value.MARK, Hashes.mix(Hashes.of(mark(tokens, word + 1, stop)), closers))
            .set(Value.SPACES, (spaceBefore ? 1 : 0) + (tokens.touches(next) ? 0 : 2)));
  }

  /** The same for all ways to write a row of dots, and for all smileys. */
  private static String mark(Tokens tokens, int from, int stop) {
    if (!Marks.isStop(tokens, stop)) {
      return ":)";
    } else if (tokens.last(stop) != '.' && tokens.last(stop) != '…') {
      return tokens.last(stop) + (tokens.end(stop) - tokens.begin(stop) > 1 ? "+" : "");
    }
    int dots = 0;
    for (int token = from; token <= stop; token++) {
      dots += tokens.last(token) == '…' ? 3 : tokens.end(token) - tokens.begin(token);
    }
    return ".".repeat(Math.min(dots, 4));
  }

  Features ofLineBreak(Tokens tokens, int first, int next, Layout.Lines lines) {
    int widest =
        Math.max(lines.line().length(), Math.max(lines.earlier().length(), lines.after().length()));
    int filled = lines.before().length() + 1 + tokens.end(next) - tokens.begin(next);
    int word = tokens.is(next - 1, '.') && next - 1 > first ? next - 2 : next - 1;
    return ofLineBreaks.of(
        1,
        words(tokens, first, word, next)
            .set(Value.FULLNESS, Math.min(8, 6 * filled / Math.max(1, widest)))
            .set(Value.LINE_LENGTH, Math.min(9, lines.before().length() / 10))
            .set(Value.LINE_START, lines.start())
            .set(Value.LINE_CASE, lineCase(lines.before()))
            .set(Value.NEXT_LINE_CASE, lineCase(lines.line()))
            .set(Value.NEXT_LINE_END, endsInStop(lines.line()) ? 1 : 0));
  }

  private static boolean endsInStop(String line) {
    return FINAL_STOP.matcher(line).region(Math.max(0, line.length() - 2), line.length()).find();
  }

  private static int lineCase(String line) {
    if (line.chars().noneMatch(Character::isLowerCase)) {
      return 0;
    }
    // A title has a capital on each word but the short ones.
    for (String word : line.split(" ", -1)) {
      if (word.length() > 3 && Character.isLowerCase(word.charAt(0))) {
        return Character.isLowerCase(line.charAt(0)) ? 3 : 2;
      }
    }
    return 1;
  }

  private FeatureSet.Values<Value> words(Tokens tokens, int first, int last, int next) {
    String word = tokens.word(last);
    String before = last > first ? tokens.word(last - 1) : "";
    boolean opens = next + 1 < tokens.count() && Marks.opens(tokens, next);
    int head = opens ? next + 1 : next;
    String following = tokens.word(head);
    String opening = tokens.word(Marks.opens(tokens, first) ? first + 1 : first);
    int own = habits.of(word);
    int theirs = habits.of(following);
    return new FeatureSet.Values<Value>(VALUES)
        .set(Value.WORD, Hashes.lower(word))
        .set(Value.SHAPE, shape(word))
        .set(Value.LISTS, classes.of(word))
        .set(Value.CASING, WordHabits.casing(own))
        .set(Value.SHORTNESS, Hashes.mix(shortness(word), WordHabits.periods(own)))
        .set(Value.BEFORE, Hashes.lower(before))
        .set(Value.BEFORE_SHAPE, shape(before))
        .set(Value.BEFORE_LISTS, classes.of(before))
        .set(Value.OPENER, !opens ? 0 : Marks.isQuote(tokens, next) ? '"' : tokens.initial(next))
        .set(Value.NEXT, Hashes.lower(following))
        .set(Value.NEXT_SHAPE, shape(following))
        .set(Value.NEXT_CASE, letterCase(following))
        .set(Value.NEXT_LISTS, classes.of(following))
        .set(Value.NEXT_CASING, WordHabits.casing(theirs))
        .set(Value.NEXT_STARTING, WordHabits.starting(theirs))
        .set(Value.NEXT_ENDING, following.isEmpty() ? 0 : tokens.last(head))
        .set(Value.AFTER_SHAPE, shape(tokens.word(head + 1)))
        .set(Value.VERB_LISTS, verbLists(tokens, head))
        .set(Value.STYLE, Shape.of(opening) == Shape.CAPITALS ? -1 : letterCase(opening))
        .set(Value.FIRST_LISTS, classes.of(opening))
        .set(Value.LENGTH, Features.bucket(next - first))
        .set(Value.BRACKETED, isBracketed(tokens, first, next) ? 1 : 0);
  }

  private static long shape(String token) {
    Shape shape = Shape.of(token);
    return shape == Shape.MARK ? token.charAt(0) : shape.hash();
  }

  private static int letterCase(String token) {
    char c = token.isEmpty() ? ' ' : token.charAt(0);
    return Character.isLowerCase(c) ? 1 : Character.isLetter(c) ? 2 : Character.isDigit(c) ? 3 : 0;
  }

  private static int shortness(String word) {
    boolean vowel = word.length() > 5;
    for (int at = 0; !vowel && at < word.length(); at++) {
      vowel = word.charAt(at) > 'z' || "aeiouyAEIOUY".indexOf(word.charAt(at)) >= 0;
    }
    return 2 * Math.min(word.length(), 6) + (vowel ? 1 : 0);
  }

  private long verbLists(Tokens tokens, int head) {
    int verb = head;
    while (verb < head + LONGEST_NAME
        && (Character.isUpperCase(tokens.initial(verb)) || tokens.is(verb, '.'))) {
      verb++;
    }
    return Hashes.mix(
        classes.of(tokens.word(verb)), Forms.isLatinOrDigit(tokens.initial(verb + 1)) ? 1 : 0);
  }

  private static boolean isBracketed(Tokens tokens, int first, int next) {
    int token = next - 1;
    while (token > Math.max(first, next - LONGEST_ASIDE)
        && "()[]".indexOf(tokens.initial(token)) < 0) {
      token--;
    }
    return tokens.is(token, '(') || tokens.is(token, '[');
  }

  void write(ModelOutput out) {
    classes.write(out);
    habits.write(out);
    ofStops.write(out);
    ofLineBreaks.write(out);
  }

  static BoundaryFeatures read(ModelInput in) {
    return new BoundaryFeatures(
        WordClasses.read(in),
        WordHabits.read(in),
        new FeatureSet<>(Value.class, in.string()),
        new FeatureSet<>(Value.class, in.string()));
  }
}
