package org.shoalnlp.internal.io.format;

import static java.util.Objects.requireNonNullElse;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Span;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.source.Source;

/**
 * Reads bracketed trees, however they are laid out. Traces and the phrases they empty are dropped.
 */
final class PennReader implements SentenceReader {

  /** A bracket that is still open; {@code slot} is its place among the phrases. */
  private record Open(String label, int slot, int begin, long line) {}

  /** A line may hold so many trees that a fault in it cannot be allowed to spoil them all. */
  private static final int MOST_IN_RECORD = 50;

  private static final int MOST_INDENT = 200;
  private static final Pattern REMARK =
      Pattern.compile("\\*x\\*|#|%%|;;|</?[A-Za-z]+( [^<>]*)?>\\s*$");
  private static final Pattern ESCAPE = Pattern.compile("-[LR][RCS]B-");
  private static final Pattern PHRASE = Pattern.compile("S|NP|VP|PP|ADJP|ADVP|SBAR");

  private final Source source;

  /**
   * Whether all lines of a tree but the first are indented, so that a tree left open is seen at
   * once.
   */
  private final boolean indents;

  /** The trees of a record, which is a line and those that are indented under it. */
  private final Deque<PlainSentence> trees = new ArrayDeque<>();

  private int margin;
  private String line = "";
  private int at;

  PennReader(Source source) {
    this.source = source;
    indents = indents(source.peek(Detector.SAMPLE));
  }

  private static boolean indents(String sample) {
    String first =
        sample.lines().filter(text -> text.strip().startsWith("(")).findFirst().orElse("");
    boolean leftOpen = false;
    boolean balanced = false;
    for (String record : sample.split("\\R\\h{0," + indent(first) + "}(?=\\()", -1)) {
      int depth = record.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
      if (leftOpen && depth < 0) {
        return false;
      }
      leftOpen |= depth > 0;
      balanced |= depth == 0 && record.contains("(");
    }
    return balanced;
  }

  private static int indent(String text) {
    return text.length() - text.stripLeading().length();
  }

  /** Comments, and the marks of sentences and texts that some treebanks put between trees. */
  static boolean isRemark(String text) {
    return REMARK.matcher(text).lookingAt();
  }

  @Override
  public @Nullable PlainSentence next() {
    while (trees.isEmpty() && (!line.substring(at).isBlank() || startRecord())) {
      readRecord();
    }
    return trees.poll();
  }

  private boolean startRecord() {
    margin = indent(source.peekLine(0, MOST_INDENT).stripTrailing());
    return nextLine();
  }

  /**
   * A bracket that closes too early leaves pieces that look like trees, so none is handed out yet.
   */
  private void readRecord() {
    while (trees.size() < MOST_IN_RECORD) {
      String token = token(false);
      if (token == null) {
        return;
      } else if (token.equals("(")) {
        PlainSentence sentence = tree();
        if (sentence.size() > 0) {
          trees.add(sentence);
        }
      } else if (isRemark(line.substring(at - token.length()))) {
        at = line.length();
        return;
      } else {
        throw source.error(
            token.equals(")")
                ? "unbalanced tree: a bracket closes that is not open"
                : "expected a tree but found " + Markup.quote(token));
      }
    }
  }

  @Override
  public void recover(Source same) {
    trees.clear();
    at = line.length();
    while (!recordEnds(false)
        || (!indents
            && !source.peekLine(0, MOST_INDENT).matches("(?s)|\\s*\\(\\s*(\\(|ROOT|TOP|S\\s).*"))) {
      source.dropLine();
    }
  }

  private boolean recordEnds(boolean inTree) {
    String next = source.peekLine(0, MOST_INDENT);
    String text = next.strip();
    if (text.isEmpty() || indent(next) > margin) {
      return next.isEmpty();
    }
    return inTree ? indents && text.startsWith("(") : !text.startsWith(")");
  }

  private boolean nextLine() {
    line = "";
    at = 0;
    String next = source.readLine();
    line = requireNonNullElse(next, "");
    return next != null;
  }

  private PlainSentence tree() {
    SentenceBuilder words = new SentenceBuilder(source);
    List<Span> phrases = new ArrayList<>();
    Deque<Open> open = new ArrayDeque<>();
    long start = source.line();
    String token = "(";
    while (true) {
      if (token.equals("(")) {
        token = within(start);
        String label = isBracket(token) ? "" : token;
        if ((label.isEmpty() || label.equals("ROOT") || label.equals("TOP"))
            && !open.isEmpty()
            && !token.equals(")")
            && !open.getFirst().label.isEmpty()) {
          throw unclosed(start);
        }
        token = label.isEmpty() ? token : within(start);
        if (isBracket(token)) {
          open.push(new Open(label, phrases.size(), words.size(), source.line()));
          phrases.add(new Span(0, 0, label));
          if (open.size() > Limits.DEPTH) {
            throw source.error("the tree is deeper than the limit of " + Limits.DEPTH + " levels");
          }
          continue;
        }
        leaf(label, token, words, start);
      } else if (token.equals(")")) {
        Open closed = open.pop();
        phrases.set(
            closed.slot,
            new Span(closed.begin, words.size(), closed.label.isEmpty() ? "ROOT" : closed.label));
      } else {
        throw source.error("the word " + Markup.quote(token) + " has no tag");
      }
      if (open.isEmpty()) {
        PlainSentence sentence = words.build();
        // Shoal writes this tag where it has none.
        if (Arrays.stream(sentence.tags()).allMatch("XX"::equals)) {
          Arrays.fill(sentence.tags(), "");
        }
        phrases.stream()
            .filter(span -> span.begin() < span.end())
            .forEach(sentence.get(PHRASES)::add);
        return sentence;
      }
      token = within(start);
    }
  }

  private void leaf(String tag, String word, SentenceBuilder words, long start) {
    // CRAFT has words with a space inside.
    long first = source.line();
    StringBuilder whole = new StringBuilder(word);
    for (String next = within(start); !next.equals(")"); next = within(start)) {
      if (next.equals("(") || source.line() != first) {
        throw source.error(
            first, "unbalanced tree: expected a closing bracket after " + Markup.quote(word));
      }
      if (PHRASE.matcher(tag).matches()) {
        throw source.error("the word " + Markup.quote(word) + " has no tag");
      }
      whole.append(' ').append(next);
    }
    if (!tag.equals(PennTags.TRACE)) {
      words.add(unescaped(whole.toString()), tag, first);
    }
  }

  private static String unescaped(String word) {
    return word.contains("B-")
        ? ESCAPE
            .matcher(word)
            .replaceAll(
                escape ->
                    String.valueOf(
                        (escape.group().charAt(1) == 'L' ? "({[" : ")}]")
                            .charAt("RCS".indexOf(escape.group().charAt(2)))))
        : word;
  }

  private static boolean isBracket(String token) {
    return token.equals("(") || token.equals(")");
  }

  private String within(long start) {
    String token = token(true);
    if (token == null) {
      throw unclosed(start);
    }
    return token;
  }

  private ShoalException unclosed(long start) {
    return source.error(start, "unbalanced tree: the tree that starts here is never closed");
  }

  /** The next token of the record, or null at its end. */
  private @Nullable String token(boolean inTree) {
    while (at == line.length() || line.charAt(at) <= ' ') {
      if (at < line.length()) {
        at++;
      } else if (recordEnds(inTree) || !nextLine()) {
        return null;
      }
    }
    int begin = at++;
    while (at < line.length()
        && line.charAt(at) > ' '
        && "()".indexOf(line.charAt(at)) < 0
        && "()".indexOf(line.charAt(begin)) < 0) {
      at++;
    }
    return line.substring(begin, at);
  }
}
