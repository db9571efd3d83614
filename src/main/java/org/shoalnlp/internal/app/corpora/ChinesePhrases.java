package org.shoalnlp.internal.app.corpora;

import static org.shoalnlp.internal.layer.dependency.Dependencies.ARCS;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.Arcs;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.TagScheme;

/**
 * Derives flat base phrases of two words or more from the dependencies of UD_Chinese-GSD, in the
 * relation names of its first version.
 */
public final class ChinesePhrases {
  private static final List<String> CORPORA =
      List.of("chinese/gsdsimp-train.conllu.gz", "chinese/traditional-train.conllu.gz");

  private static final String NOUN = "NN|NNP|SFN|NNB|FW";
  private static final String UNIT_OF_TIME = "年|月|日|[时時]|分|秒|世[纪紀]|年代|[点點]";
  private static final String MODIFIES_NOUN =
      "nmod|amod|det|nummod|appos|foreign|case:suff|case:pref";
  private static final String MODIFIES_VERB = "advmod|neg|aux|mark";

  /**
   * @param head counted from 0, with -1 for the root
   */
  record Word(String form, String tag, int head, String relation) {}

  private final List<Word> words;
  private final List<Span> phrases = new ArrayList<>();
  private final BitSet taken = new BitSet();

  private ChinesePhrases(List<Word> words) {
    this.words = words;
  }

  /** The training sentences with their phrases, in the conll2000 format. */
  public static String columns(CorpusFolder folder) {
    StringBuilder out = new StringBuilder();
    for (String name : CORPORA) {
      for (PlainSentence sentence : folder.read(name)) {
        List<Word> words = words(sentence);
        String[] tags = TagScheme.IOB2.encode(of(words), words.size());
        for (int i = 0; i < tags.length; i++) {
          out.append(
                  String.join("\t", words.get(i).form.replace(' ', '_'), words.get(i).tag, tags[i]))
              .append('\n');
        }
        out.append('\n');
      }
    }
    return out.toString();
  }

  private static List<Word> words(PlainSentence sentence) {
    Arcs arcs = sentence.get(ARCS);
    return IntStream.range(0, sentence.size())
        .mapToObj(
            i ->
                new Word(
                    sentence.words()[i], sentence.tags()[i], arcs.heads()[i], arcs.relations()[i]))
        .toList();
  }

  static List<Span> of(List<Word> words) {
    ChinesePhrases sentence = new ChinesePhrases(words);
    sentence.findDates();
    // From the right, since Chinese puts the head of a noun phrase last.
    List<IntConsumer> rules =
        List.of(sentence::nounPhrase, sentence::quantity, sentence::place, sentence::predicate);
    for (IntConsumer rule : rules) {
      for (int head = words.size() - 1; head >= 0; head--) {
        rule.accept(head);
      }
    }
    sentence.phrases.sort(Comparator.comparingInt(Span::begin));
    return sentence.phrases;
  }

  /** Whether there is such a word, in no phrase yet. */
  private boolean is(int word, String tags) {
    return word >= 0
        && word < words.size()
        && !taken.get(word)
        && words.get(word).tag.matches(tags);
  }

  private boolean dependsOn(int word, int first, int last, String relations) {
    Word dependent = words.get(word);
    return dependent.head >= first
        && dependent.head <= last
        && dependent.relation.matches(relations);
  }

  private void add(int begin, int end, String label) {
    if (end - begin > 1) {
      phrases.add(new Span(begin, end, label));
      taken.set(begin, end);
    }
  }

  private boolean isQuantity(int first) {
    return is(first, "CD|DT") && is(first + 1, "NNB");
  }

  private void findDates() {
    for (int begin = 0; begin < words.size(); begin++) {
      int end = begin;
      while (isQuantity(end) && words.get(end + 1).form.matches(UNIT_OF_TIME)) {
        end += 2;
      }
      add(begin, end, "BTP");
    }
  }

  private void nounPhrase(int head) {
    if (!is(head, NOUN + "|SFV|SFA") || isQuantity(head - 1)) {
      return;
    }
    int begin = head;
    while (is(begin - 1, NOUN + "|JJ|CD|DT|PRP|PFA|PFN|VV|SFV|SFA")
        && dependsOn(begin - 1, begin, head, MODIFIES_NOUN)) {
      begin--;
    }
    add(isQuantity(begin) ? begin + 2 : begin, head + 1, "BNP");
  }

  private void quantity(int head) {
    if (isQuantity(head - 1)) {
      add(head - 1, head + 1, "BQP");
    }
  }

  private void place(int localizer) {
    if (is(localizer, "IN")
        && is(localizer - 1, NOUN)
        && dependsOn(localizer, localizer - 1, localizer - 1, ".*")) {
      add(localizer - 1, localizer + 1, "BFP");
    }
  }

  private void predicate(int head) {
    if (!is(head, "VV|JJ")) {
      return;
    }
    int begin = head;
    while (is(begin - 1, "RB|MD")
        && dependsOn(begin - 1, head, head, MODIFIES_VERB)
        && !isConjunction(begin - 1)) {
      begin--;
    }
    int end = is(head + 1, "AS") ? head + 2 : head + 1;
    boolean verb = is(head, "VV");
    if (verb && end - begin == 1 && is(end, NOUN + "|PRP") && dependsOn(end, head, head, "dobj")) {
      end++;
    }
    add(begin, end, verb ? "BVP" : "BAP");
  }

  private boolean isConjunction(int word) {
    return words.get(word).form.matches("[并並而但且]|但是|而且|[并並]且|因此|所以|然而|不[过過]");
  }
}
