package org.shoalnlp.internal.io.format;

import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Sense;
import org.shoalnlp.internal.layer.segment.EnglishSegmenter;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/** Reads a Senseval lexical sample. The whole context of an instance becomes one sentence. */
final class SensevalReader implements SentenceReader {
  private static final Pattern ITEM = Pattern.compile("(.+)[-.]([nvar])");

  private final Source source;
  private final XmlEvents xml;
  private String item = "";

  SensevalReader(Source source) {
    this.source = source;
    xml = new XmlEvents(source);
  }

  @Override
  public @Nullable PlainSentence next() {
    while (xml.next()) {
      if (xml.starts("lexelt")) {
        item = xml.attribute("item");
      } else if (xml.starts("instance")) {
        return instance(xml.attribute("id"), xml.line());
      }
    }
    return null;
  }

  /** The search for the next instance passes over the rest of a bad one. */
  @Override
  public void recover(Source same) {}

  private PlainSentence instance(String id, long line) {
    SentenceBuilder words = new SentenceBuilder(source);
    List<Sense> answers = new ArrayList<>();
    StringBuilder bare = new StringBuilder();
    int begin = -1;
    int end = -1;
    while (xml.next() && !xml.ends("instance")) {
      xml.append(bare);
      if (xml.starts("wf") || xml.starts("head") || xml.ends("head") || xml.ends("context")) {
        tokenize(bare, words);
      }
      if (xml.starts("answer") && !xml.attribute("senseid").isEmpty()) {
        answers.add(new Sense(xml.attribute("senseid"), 1));
      } else if (xml.starts("head") && begin < 0) {
        begin = words.size();
      } else if (xml.ends("head") && end < 0) {
        end = words.size();
      } else if (xml.starts("wf")) {
        String tag = xml.attribute("pos");
        Row.words(xml.content()).forEach(word -> words.add(word, tag, xml.line()));
      }
    }
    if (end <= begin) {
      throw source.error(
          line, "the instance " + Markup.quote(id) + " has no word marked with <head>");
    }
    PlainSentence sentence = words.build();
    Matcher parts = ITEM.matcher(item);
    boolean hasPos = parts.matches();
    sentence
        .get(SENSES)
        .add(
            new SenseMark(
                begin,
                end,
                id.isEmpty() ? "line" + line : id,
                hasPos ? parts.group(1) : item,
                hasPos ? parts.group(2) : "",
                answers));
    return sentence;
  }

  /** Contexts may be plain text instead of {@code wf} elements. */
  private void tokenize(StringBuilder bare, SentenceBuilder words) {
    String text = bare.toString();
    bare.setLength(0);
    int[] offsets = text.isBlank() ? new int[0] : EnglishSegmenter.tokens(text, 0, text.length());
    for (int i = 0; i < offsets.length; i += 2) {
      words.add(text.substring(offsets[i], offsets[i + 1]), "", xml.line());
    }
  }
}
