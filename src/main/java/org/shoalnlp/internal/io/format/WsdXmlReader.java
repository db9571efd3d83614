package org.shoalnlp.internal.io.format;

import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Sense;
import org.shoalnlp.internal.layer.segment.EnglishSegmenter;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/**
 * Reads all-words XML: that of Raganato et al., and the older kinds of Senseval and SemEval, in
 * which only the marked words have elements. The answers are in a key file of their own.
 */
final class WsdXmlReader implements SentenceReader {
  /** SemEval gives parts of speech as letters. */
  private static final Map<String, String> LETTERS =
      Map.of("n", "NOUN", "v", "VERB", "a", "ADJ", "j", "ADJ", "r", "ADV");

  private final Source source;
  private final XmlEvents xml;
  private final Map<String, List<Sense>> answers = new HashMap<>();
  private final Deque<Word> waiting = new ArrayDeque<>();
  private boolean startsText;
  private boolean inSentence;

  /** A word or a marked multiword. One without parts stands for the end of a sentence or a text. */
  private record Word(List<String> parts, String id, String lemma, String tag, long line) {}

  private static final Word SENTENCE_END = new Word(List.of(), "", "", "", 0);
  private static final Word TEXT_START = new Word(List.of(), "text", "", "", 0);

  WsdXmlReader(Source source, @Nullable Path keys) {
    this.source = source;
    xml = new XmlEvents(source);
    if (keys != null) {
      readKeys(keys);
    }
  }

  /** The key file that lies beside {@code NAME.data.xml}, if there is one. */
  static @Nullable Path keysOf(Path data) {
    String name = String.valueOf(data.getFileName()).replaceFirst("(\\.data)?\\.xml(\\.gz)?$", "");
    return Stream.of(".gold.key.txt", ".gold.key.txt.gz")
        .map(ending -> data.resolveSibling(name + ending))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElse(null);
  }

  private void readKeys(Path file) {
    try (Source keys = Source.open(file)) {
      for (String line = keys.readLine(); line != null; line = keys.readLine()) {
        List<String> fields = Row.words(line);
        if (fields.size() == 1) {
          throw keys.error("expected an instance id and its senses");
        } else if (!fields.isEmpty()) {
          // Senseval's keys have the text's id before the instance's.
          int first = fields.size() > 2 && fields.get(1).startsWith(fields.get(0) + ".") ? 1 : 0;
          answers.put(
              fields.get(first),
              fields.stream()
                  .skip(first + 1L)
                  .takeWhile(key -> !key.startsWith("!!"))
                  .map(key -> new Sense(key, 1))
                  .toList());
        }
      }
    } catch (IOException e) {
      throw Failures.of(file, e);
    }
  }

  @Override
  public @Nullable PlainSentence next() {
    startsText = false;
    SentenceBuilder words = new SentenceBuilder(source);
    List<SenseMark> marks = new ArrayList<>();
    for (String last = ""; !waiting.isEmpty() || readOn(); waiting.removeFirst()) {
      Word word = waiting.getFirst();
      boolean ends =
          word.parts.isEmpty()
              || (!inSentence && EnglishSegmenter.endsBetween(last, word.parts.get(0)));
      if (ends && words.size() > 0) {
        break;
      }
      startsText |= word.equals(TEXT_START);
      add(word, words, marks);
      last = String.join(" ", word.parts);
    }
    if (words.size() == 0) {
      return null;
    }
    PlainSentence sentence = words.build();
    sentence.get(SENSES).addAll(marks);
    return sentence;
  }

  @Override
  public void recover(Source same) {
    waiting.clear();
    while (inSentence && xml.next() && !xml.ends("sentence") && !xml.ends("s")) {
      // The rest of the sentence goes with it.
    }
  }

  /** Reads up to the next element that matters, and returns false at the end of the file. */
  private boolean readOn() {
    StringBuilder bare = new StringBuilder();
    while (waiting.isEmpty() && xml.next()) {
      xml.append(bare);
      if (xml.isTag()) {
        Row.words(bare.toString())
            .forEach(word -> waiting.add(new Word(List.of(word), "", "", "", xml.line())));
        bare.setLength(0);
        takeElement();
      }
    }
    return !waiting.isEmpty();
  }

  private void takeElement() {
    boolean marked = xml.starts("instance") || xml.starts("head");
    if (xml.starts("text")) {
      inSentence = false;
      waiting.add(TEXT_START);
    } else if (xml.starts("sentence") || xml.starts("s")) {
      inSentence = true;
    } else if (xml.ends("sentence") || xml.ends("s")) {
      waiting.add(SENTENCE_END);
    } else if (marked || xml.starts("wf")) {
      String id = marked ? xml.attribute("id") : "";
      String lemma = xml.attribute("lemma");
      String tag = xml.attribute("pos");
      List<String> parts = Row.words(xml.content());
      if (marked && (id.isEmpty() || parts.isEmpty())) {
        throw source.error(xml.line(), "an instance needs an id and a word");
      } else if (!parts.isEmpty()) {
        waiting.add(
            new Word(parts, id, lemma, LETTERS.getOrDefault(Forms.lower(tag), tag), xml.line()));
      }
    }
  }

  private void add(Word word, SentenceBuilder words, List<SenseMark> marks) {
    int begin = words.size();
    word.parts.forEach(
        part -> words.add(part, "", word.tag, word.parts.size() == 1 ? word.lemma : "", word.line));
    if (!word.id.isEmpty() && begin < words.size()) {
      marks.add(
          new SenseMark(
              begin,
              words.size(),
              word.id,
              word.lemma,
              PennTags.openClass(word.tag),
              answers.getOrDefault(word.id, List.of())));
    }
  }

  @Override
  public boolean startsText() {
    return startsText;
  }
}
