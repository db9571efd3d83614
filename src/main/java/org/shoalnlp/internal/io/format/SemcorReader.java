package org.shoalnlp.internal.io.format;

import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Sense;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/**
 * Reads SemCor, which is SGML. Two things there give answers away and are left out: lemmas, since a
 * name's lemma is its class, and fine tags, since only sense-tagged plurals are tagged as singular.
 */
final class SemcorReader implements SentenceReader {
  private static final Pattern ELEMENT =
      Pattern.compile(
          "<(wf|punc)\\b([^<>]*)>([^<]*)</\\1>|</s>|<context\\b([^<>]*)>|<(?:wf|punc)\\b");
  private static final Pattern ATTRIBUTE = Pattern.compile("(\\w{1,20})=(?:\"([^\"]*)\"|(\\S*))");

  private final Source source;
  private Matcher elements = ELEMENT.matcher("");
  private String text = "d";
  private int sentences;

  SemcorReader(Source source) {
    this.source = source;
  }

  @Override
  public @Nullable PlainSentence next() {
    SentenceBuilder words = new SentenceBuilder(source);
    List<SenseMark> marks = new ArrayList<>();
    while (nextElement()) {
      if (elements.group(1) != null) {
        word(attributes(elements.group(2)), elements.group(3).strip(), words, marks);
      } else if (elements.group(4) != null) {
        text = attributes(elements.group(4)).getOrDefault("filename", text);
        sentences = 0;
      } else if (!elements.group().equals("</s>")) {
        throw source.error("a word's element is not closed on its line");
      } else if (words.size() > 0) {
        PlainSentence sentence = words.build();
        sentence.get(SENSES).addAll(marks);
        sentences++;
        return sentence;
      }
    }
    if (words.size() > 0) {
      throw source.error("the file ends inside a sentence");
    }
    return null;
  }

  @Override
  public void recover(Source same) {
    while (nextElement() && !elements.group().equals("</s>")) {
      // The rest of the sentence goes with it.
    }
    sentences++;
  }

  private boolean nextElement() {
    while (!elements.find()) {
      String line = source.readLine();
      elements = ELEMENT.matcher(line == null ? "" : line);
      if (line == null) {
        return false;
      }
    }
    return true;
  }

  private static Map<String, String> attributes(String text) {
    Map<String, String> attributes = new HashMap<>();
    for (Matcher matcher = ATTRIBUTE.matcher(text); matcher.find(); ) {
      attributes.put(matcher.group(1), matcher.group(matcher.group(2) != null ? 2 : 3));
    }
    return attributes;
  }

  private void word(
      Map<String, String> attributes,
      String content,
      SentenceBuilder words,
      List<SenseMark> marks) {
    String tag = attributes.getOrDefault("pos", ".");
    String coarse = tag.startsWith("NN") ? "NOUN" : PennTags.universal(tag);
    int begin = words.size();
    Row.words(content.replace('_', ' ').replace("&amp;", "&"))
        .forEach(word -> words.add(word, "", coarse, "", source.line()));
    String lemma = attributes.get("lemma");
    String senses = attributes.get("lexsn");
    if (lemma != null
        && senses != null
        && !senses.isEmpty()
        && !"0".equals(attributes.get("wnsn"))
        && begin < words.size()) {
      List<Sense> answers =
          Arrays.stream(senses.split(";", -1))
              .map(sense -> new Sense(lemma + "%" + sense.replaceAll("\\((a|p|ip)\\)", ""), 1))
              .toList();

      marks.add(
          new SenseMark(
              begin,
              words.size(),
              text + ".s" + sentences + ".t" + begin,
              "",
              WordNet.posOf(answers.get(0).key()),
              answers));
    }
  }

  @Override
  public boolean startsText() {
    return sentences == 1;
  }
}
