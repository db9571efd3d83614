package org.shoalnlp.internal.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Sense;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

/** Reads the all-words XML of Raganato et al. The answers are in a key file of their own. */
final class WsdXmlReader implements SentenceReader {
  private final Source source;
  private final XmlEvents xml;
  private final Map<String, List<Sense>> answers = new HashMap<>();
  private boolean startsText;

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
    try (InputStream in = Files.newInputStream(file);
        Source keys = new Source(file.toString(), in, null)) {
      for (String line = keys.readLine(); line != null; line = keys.readLine()) {
        List<String> fields = Row.words(line);
        if (fields.size() == 1) {
          throw keys.error("expected an instance id and its senses");
        } else if (!fields.isEmpty()) {
          answers.put(
              fields.get(0), fields.stream().skip(1).map(key -> new Sense(key, 1)).toList());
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
    while (xml.next() && !(xml.ends("sentence") && words.size() > 0)) {
      startsText |= xml.starts("text");
      if (xml.starts("wf") || xml.starts("instance")) {
        word(words, marks);
      }
    }
    if (words.size() == 0) {
      return null;
    }
    PlainSentence sentence = words.build();
    sentence.senses().addAll(marks);
    return sentence;
  }

  private void word(SentenceBuilder words, List<SenseMark> marks) {
    boolean marked = xml.starts("instance");
    String id = xml.attribute("id");
    String lemma = xml.attribute("lemma");
    String tag = xml.attribute("pos");
    int begin = words.size();
    List<String> parts = Row.words(xml.content());
    parts.forEach(word -> words.add(word, "", tag, parts.size() == 1 ? lemma : "", xml.line()));
    if (marked) {
      if (id.isEmpty() || parts.isEmpty()) {
        throw source.error(xml.line(), "an instance needs an id and a word");
      }
      marks.add(
          new SenseMark(
              begin,
              words.size(),
              id,
              lemma,
              PennTags.openClass(tag),
              answers.getOrDefault(id, List.of())));
    }
  }

  @Override
  public boolean startsText() {
    return startsText;
  }
}
