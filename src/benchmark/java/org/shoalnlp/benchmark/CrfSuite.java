package org.shoalnlp.benchmark;

import com.github.jcrfsuite.util.CrfSuiteLoader;
import java.util.Arrays;
import java.util.List;
import org.shoalnlp.internal.text.PlainSentence;
import third_party.org.chokkan.crfsuite.Attribute;
import third_party.org.chokkan.crfsuite.Item;
import third_party.org.chokkan.crfsuite.ItemSequence;
import third_party.org.chokkan.crfsuite.StringList;
import third_party.org.chokkan.crfsuite.Tagger;
import third_party.org.chokkan.crfsuite.Trainer;

/** CRFsuite as a chunker, with the words and tags within two places and their pairs and triples. */
final class CrfSuite {
  private final Tagger tagger;

  CrfSuite(String model) throws Exception {
    CrfSuiteLoader.load();
    tagger = new Tagger();
    tagger.open(model);
  }

  static void train(List<PlainSentence> sentences, String model) throws Exception {
    CrfSuiteLoader.load();
    Trainer trainer = new Trainer();
    for (PlainSentence sentence : sentences) {
      StringList labels = new StringList();
      Arrays.stream(Workbench.chunkTags(sentence)).forEach(labels::add);
      trainer.append(features(sentence), labels, 0);
    }
    trainer.select("lbfgs", "crf1d");
    trainer.set("max_iterations", "100");
    trainer.train(model, -1);
  }

  String[] tag(PlainSentence sentence) {
    ItemSequence items = features(sentence);
    StringList labels = tagger.tag(items);
    String[] tags = new String[sentence.size()];
    Arrays.setAll(tags, labels::get);
    items.delete();
    labels.delete();
    return tags;
  }

  private static ItemSequence features(PlainSentence sentence) {
    ItemSequence items = new ItemSequence();
    for (int i = 0; i < sentence.size(); i++) {
      Item item = new Item();
      for (int first = -2; first <= 2; first++) {
        for (int last = first; last <= Math.min(2, first + 2); last++) {
          add(item, "t", sentence.tags(), i, first, last);
          if (last == first || (last == first + 1 && (first == -1 || first == 0))) {
            add(item, "w", sentence.words(), i, first, last);
          }
        }
      }
      items.add(item);
      item.delete();
    }
    return items;
  }

  private static void add(Item item, String column, String[] values, int at, int first, int last) {
    if (at + first >= 0 && at + last < values.length) {
      Attribute attribute =
          new Attribute(
              column
                  + first
                  + last
                  + "="
                  + String.join("|", Arrays.copyOfRange(values, at + first, at + last + 1)));
      item.add(attribute);
      attribute.delete();
    }
  }
}
