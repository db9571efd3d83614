package org.shoalnlp.internal.io.format;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/**
 * Reads {@code word/TAG} tokens, with or without chunk brackets. A sentence is a line, except in
 * the Penn Treebank's {@code .pos} files, whose brackets stand apart and whose sentences span
 * lines. The label of a chunk may follow its end or its start.
 */
final class TaggedReader implements SentenceReader {
  private static final Pattern TREEBANK_LINE =
      Pattern.compile("(?m)^\\h*(\\[ \\S+/\\S.* \\]|={20,})\\h*$");

  private final Source source;
  private final boolean brackets;
  private final boolean treebank;
  private final char separator;
  private final boolean untagged;
  private final LineTokens token = new LineTokens();
  private final List<Span> chunks = new ArrayList<>();
  private int open = -1;
  private long openLine;
  private String label = "";

  TaggedReader(Source source, boolean brackets) {
    this.source = source;
    this.brackets = brackets;
    List<String> sample = Row.words(source.peek(Detector.SAMPLE));
    untagged = brackets && TaggedShape.hasChunksWithoutTags(sample);
    separator = TaggedShape.usesUnderscores(sample) ? '_' : '/';
    treebank = brackets && TREEBANK_LINE.matcher(source.peek(Detector.SAMPLE)).find();
  }

  @Override
  public @Nullable PlainSentence next() {
    SentenceBuilder words = new SentenceBuilder(source);
    chunks.clear();
    boolean stopped = false;
    for (; token.exists() || readOn(words.size() > 0); token.advance()) {
      if (stopped && open < 0 && !token.text().matches(".+/(''|\\)|-RRB-|\\.)")) {
        break;
      }
      take(words);
      stopped |= treebank && token.text().endsWith("/.");
    }
    if (open >= 0) {
      throw source.error(openLine, "a chunk opens with [ and is never closed");
    }
    if (words.size() == 0) {
      return null;
    }
    PlainSentence sentence = words.build();
    sentence.get(CHUNKS).addAll(chunks);
    return sentence;
  }

  @Override
  public void recover(Source same) {
    open = -1;
    while (treebank && (token.exists() || readOn(true)) && !token.text().endsWith("/.")) {
      token.advance();
    }
    token.start("");
  }

  /** Reads the next line with tokens, unless the sentence or the file ends first. */
  private boolean readOn(boolean inSentence) {
    boolean mayEnd = inSentence && !treebank;
    while (!mayEnd && !token.exists()) {
      String line = source.readLine();
      if (line == null) {
        return false;
      }
      boolean rule = treebank && (line.strip().matches("={3,}") || line.startsWith("*x*"));
      mayEnd = rule && inSentence;
      token.start(rule ? "" : line.replace('\u3000', ' '));
    }
    return token.exists();
  }

  private void take(SentenceBuilder words) {
    int slash = untagged ? -1 : token.lastIndexOf(separator);
    boolean opens = brackets && token.first() == '[' && slash != 1;
    int close = brackets ? token.text().indexOf(']', slash < 0 ? 0 : slash + 2) : -1;
    boolean labelled =
        opens && slash < 0 && TaggedShape.LABEL_FIRST.matcher(token.text()).matches();
    if (opens) {
      if (open >= 0) {
        throw source.error("a chunk opens inside another at " + Markup.quote(token.text()));
      }
      open = words.size();
      openLine = source.line();
      label = labelled ? token.part(1, token.length()) : "NP";
    }
    int begin = labelled ? token.length() : opens ? 1 : 0;
    int end = close < 0 ? token.length() : close;
    if (begin < end && untagged) {
      words.add(token.part(begin, end), "", source.line());
    } else if (begin < end) {
      if (slash <= begin || slash + 1 == end) {
        throw source.error(
            "expected word" + separator + "TAG but found " + Markup.quote(token.text()));
      }
      String tag = token.recurringPart(slash + 1, end);
      // The treebank joins alternative tags with a bar.
      tag = tag.indexOf('|') > 0 ? tag.substring(0, tag.indexOf('|')) : tag;
      words.add(
          token.part(begin, slash).replace("\\[", "["), tag.equals("-") ? "" : tag, source.line());
    }
    if (close >= 0) {
      if (open < 0) {
        throw source.error("a chunk closes that is not open at " + Markup.quote(token.text()));
      }
      if (open < words.size()) {
        chunks.add(
            new Span(
                open,
                words.size(),
                close + 1 == token.length() ? label : token.text().substring(close + 1)));
      }
      open = -1;
    }
  }
}
