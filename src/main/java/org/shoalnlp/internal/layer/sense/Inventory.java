package org.shoalnlp.internal.layer.sense;

import static java.util.stream.Collectors.joining;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.Sense;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

/** The target words of a lexical sample: their senses, and the forms they take in text. */
final class Inventory {
  /** A labelled example of a target word. */
  record Instance(Context context, SenseMark mark, int word, int sense) {}

  private static final int LONGEST = 4;

  /** Each word as its lemma, a space and its part of speech. */
  private final Alphabet words;

  private final List<Alphabet> senses;

  /** From a form or a lemma, with a part of speech and without, to its word. */
  private final Map<String, String> names;

  Inventory() {
    this(new Alphabet(), new ArrayList<>(), new TreeMap<>());
  }

  private Inventory(Alphabet words, List<Alphabet> senses, Map<String, String> names) {
    this.words = words;
    this.senses = senses;
    this.names = names;
  }

  /** Learns the words and senses of a corpus, and returns its examples. */
  List<Instance> collect(List<PlainDocument> corpus) {
    List<Instance> instances = new ArrayList<>();
    for (PlainSentence sentence : Senses.trainingSentences(corpus)) {
      Context context = new Context(sentence);
      for (SenseMark mark : sentence.get(SENSES)) {
        if (!mark.senses().isEmpty()) {
          int word = add(context, mark);
          instances.add(
              new Instance(context, mark, word, senses.get(word).add(mark.keys().get(0))));
        }
      }
    }

    return instances;
  }

  private int add(Context context, SenseMark mark) {
    String form = context.form(mark.begin(), mark.end());
    String key = mark.keys().get(0);
    String lemma =
        !mark.lemma().isEmpty()
            ? Forms.lower(mark.lemma())
            : WordNet.posOf(key).isEmpty() ? form : key.substring(0, key.indexOf('%'));
    String name = lemma + " " + mark.pos();
    int word = words.add(name);
    if (word == senses.size()) {
      senses.add(new Alphabet());
    }
    names.put(name, name);
    Stream.of(form + " " + mark.pos(), form + " ", lemma + " ")
        .forEach(other -> names.putIfAbsent(other, name));
    return word;
  }

  int size() {
    return words.size();
  }

  int senses(int word) {
    return senses.get(word).size();
  }

  /** The number of the word that a mark is a form of, or -1. */
  private int find(Context context, SenseMark mark) {
    String pos = context.pos(mark);
    String form = context.form(mark.begin(), mark.end());
    for (String name :
        List.of(
            Forms.lower(mark.lemma()) + " " + pos,
            form + " " + pos,
            Forms.lower(mark.lemma()) + " ",
            form + " ")) {
      if (names.containsKey(name)) {
        return words.find(names.get(name));
      }
    }
    return -1;
  }

  /** The forms of the target words in a sentence, where the part of speech fits. */
  List<SenseMark> targets(PlainSentence sentence) {
    Context context = new Context(sentence);
    List<SenseMark> marks = new ArrayList<>();
    for (int begin = 0; begin < sentence.size(); begin++) {
      for (int end = Math.min(sentence.size(), begin + LONGEST); end > begin; end--) {
        SenseMark mark = new SenseMark(begin, end, "", "", "", List.of());
        int word = find(context, mark);
        if (word >= 0
            && (words.name(word).endsWith(" ")
                || words.name(word).endsWith(" " + context.pos(mark)))) {
          marks.add(mark);
          begin = end - 1;
          break;
        }
      }
    }
    return marks;
  }

  /** Gives the probabilities of a word's senses. */
  interface Classifier {
    double[] probabilities(Context context, SenseMark mark, int word);
  }

  void answer(List<PlainSentence> document, Classifier classifier) {
    for (PlainSentence sentence : document) {
      Context context = new Context(sentence);
      sentence
          .get(SENSES)
          .replaceAll(
              mark -> {
                int word = find(context, mark);
                if (word < 0) {
                  return mark.with(List.of());
                }
                double[] probabilities = classifier.probabilities(context, mark, word);
                int best = Softmax.best(probabilities);
                return mark.with(
                    List.of(describe(senses.get(word).name(best), probabilities[best])));
              });
    }
  }

  private static Sense describe(String key, double confidence) {
    Optional<Meaning> meaning =
        WordNet.posOf(key).isEmpty() ? Optional.empty() : WordNet.get().meaning(key);
    return meaning
        .map(known -> WordNet.get().describe(known, confidence))
        .orElse(new Sense(key, confidence));
  }

  Map<String, String> facts() {
    String shown =
        IntStream.range(0, Math.min(size(), 50))
            .mapToObj(
                word ->
                    words.name(word).strip().replace(' ', '.') + " (" + senses(word) + " senses)")
            .collect(joining(", "));
    return Map.of("words", size() + ": " + shown + (size() > 50 ? ", …" : ""));
  }

  void write(ModelOutput out) {
    out.strings(words.names()).map(names);
    senses.forEach(own -> out.strings(own.names()));
  }

  static Inventory read(ModelInput in) {
    Alphabet words = in.alphabet();
    Map<String, String> names = in.map();
    List<Alphabet> senses = Stream.generate(in::alphabet).limit(words.size()).toList();
    in.require(senses.stream().allMatch(own -> own.size() > 0));
    return new Inventory(words, senses, names);
  }
}
