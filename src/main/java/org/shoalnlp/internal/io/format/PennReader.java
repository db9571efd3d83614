package org.shoalnlp.internal.io.format;

import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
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

  private final Source source;
  private String line = "";
  private int at;

  PennReader(Source source) {
    this.source = source;
  }

  @Override
  public @Nullable PlainSentence next() {
    for (String token = token(); token != null; token = token()) {
      if (token.equals("(")) {
        PlainSentence sentence = tree();
        if (sentence.size() > 0) {
          return sentence;
        }
      } else if (token.startsWith("*x*") || token.startsWith("#")) {
        at = line.length();
      } else {
        throw source.error(
            token.equals(")")
                ? "unbalanced tree: a bracket closes that is not open"
                : "expected a tree but found " + Markup.quote(token));
      }
    }
    return null;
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
            "unbalanced tree: expected a closing bracket after " + Markup.quote(word));
      }
      whole.append(' ').append(next);
    }
    if (!tag.equals(PennTags.TRACE)) {
      words.add(whole.toString(), tag, first);
    }
  }

  private static boolean isBracket(String token) {
    return token.equals("(") || token.equals(")");
  }

  private String within(long start) {
    String token = token();
    if (token == null) {
      throw unclosed(start);
    }
    return token;
  }

  private ShoalException unclosed(long start) {
    return source.error(start, "unbalanced tree: the tree that starts here is never closed");
  }

  private @Nullable String token() {
    while (at == line.length() || line.charAt(at) <= ' ') {
      if (at++ == line.length()) {
        String next = source.readLine();
        line = next == null ? "" : next;
        at = 0;
        if (next == null) {
          return null;
        }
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
