package org.shoalnlp.internal.app.corpora;

import static org.shoalnlp.internal.layer.entity.Entities.ENTITIES;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.entity.Entities;
import org.shoalnlp.internal.layer.entity.NameKinds;
import org.shoalnlp.internal.layer.entity.NameLexicon;
import org.shoalnlp.internal.layer.entity.NameLexicon.Fact;
import org.shoalnlp.internal.layer.language.Language;
import org.shoalnlp.internal.layer.segment.SegmentOptions;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.layer.wordnet.Synset;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainSentence;

/** Collects what WordNet, lists of names and unlabelled text say about English words and names. */
final class EnglishNames {
  private static final List<String> LABELS =
      List.of(Entities.PERSON, Entities.ORGANIZATION, Entities.LOCATION, Entities.OTHER_NAME);

  /** By the start of its label in Few-NERD, which of {@link #LABELS} a name has. */
  private static final List<String> LISTED =
      List.of("person", "organization-(?!religion)", "location|building", "event|product|art");

  /** A word or name of the unlabelled text is kept if it came so often. */
  private static final int LEAST_USES = 3;

  private static final int PLACES = 3;

  // The bits of a listed name: a label in WordNet, in a corpus, and in the unlabelled text.
  private static final int IN_WORDNET = 0;
  private static final int IN_CORPUS = 4;
  private static final int IN_TEXT = 8;

  private final NameLexicon.Builder lexicon = new NameLexicon.Builder(null);
  private final List<List<String[]>> documents;

  /** By word in lower case, how often it came inside a sentence without and with a capital. */
  private final Map<String, int[]> uses = new HashMap<>();

  /** {@code news} is more unlabelled text. */
  EnglishNames(CorpusFolder folder, List<List<String[]>> news) {
    Map<String, String> shared = new HashMap<>();
    documents =
        Stream.concat(folder.texts("raw").flatMap(text -> paragraphs(text, shared)), news.stream())
            .toList();
    documents.forEach(document -> document.forEach(this::countCapitals));
    uses.values().removeIf(counts -> counts[0] + counts[1] < LEAST_USES);
    uses.forEach(
        (word, counts) -> lexicon.put(word, Fact.USAGE, NameLexicon.usage(counts[0], counts[1])));
    addWordNet();
    Stream.of("entities/fewnerd-partial-1.iob2.gz", "entities/fewnerd-partial-2.iob2.gz")
        .flatMap(name -> folder.read(name).stream())
        .forEach(this::addListed);
  }

  private static Stream<List<String[]>> paragraphs(String text, Map<String, String> shared) {
    return Arrays.stream(text.split("\n\n", -1))
        .map(
            paragraph ->
                Language.byDefault()
                    .segmentation()
                    .split(paragraph, 0, paragraph.length(), SegmentOptions.DEFAULT)
                    .stream()
                    .map(offsets -> PlainSentence.at(paragraph, offsets).words())
                    .map(
                        words ->
                            Arrays.stream(words)
                                .map(word -> shared.computeIfAbsent(word, same -> same))
                                .toArray(String[]::new))
                    .toList());
  }

  private void countCapitals(String[] words) {
    for (int i = 1; i < words.length; i++) {
      if (Character.isLetter(words[i].charAt(0))
          && (Character.isLetter(words[i - 1].charAt(0)) || words[i - 1].equals(","))) {
        uses.computeIfAbsent(Forms.lower(words[i]), word -> new int[2])[
            Forms.isCapitalized(words[i]) ? 1 : 0]++;
      }
    }
  }

  private void addWordNet() {
    WordNet wordNet = WordNet.get();
    for (int id = 0; id < wordNet.size(); id++) {
      Synset synset = wordNet.synset(id);
      for (String word : synset.words()) {
        int label = Forms.isCapitalized(word) ? LABELS.indexOf(NameKinds.label(synset)) : -1;
        if (label >= 0) {
          lexicon.putName(List.of(word.split("_", -1)), 1 << (IN_WORDNET + label));
        }
      }
    }
    for (String word : uses.keySet()) {
      int kind = kind(word);
      if (kind > 0) {
        lexicon.put(word, Fact.KIND, kind);
      }
    }
  }

  /** The category of a word's commonest sense, and whether that sense has a capital. */
  private static int kind(String word) {
    WordNet wordNet = WordNet.get();
    return Stream.of("n", "v", "a", "r")
        .flatMap(
            pos ->
                wordNet.lemmas(word, pos).stream()
                    .map(lemma -> wordNet.meanings(lemma, pos).get(0)))
        .max(Comparator.comparingInt(Meaning::count))
        .map(
            meaning ->
                1
                    + 2 * wordNet.synset(meaning.synset()).category()
                    + (NameKinds.isProper(meaning) ? 1 : 0))
        .orElse(0);
  }

  private void addListed(PlainSentence sentence) {
    for (Span name : sentence.get(ENTITIES)) {
      List<String> words = List.of(sentence.words()).subList(name.begin(), name.end());
      for (int label = 0; label < LABELS.size(); label++) {
        if (name.label().matches("(" + LISTED.get(label) + ").*")
            && Forms.isCapitalized(words.get(0))) {
          // A person's words are listed one by one, since the full name seldom comes again.
          int bit = 1 << (IN_CORPUS + label);
          if (label == 0) {
            words.stream()
                .filter(Forms::isCapitalized)
                .forEach(word -> lexicon.putName(List.of(word), bit));
          } else {
            lexicon.putName(words, bit);
          }
        }
      }
    }
  }

  NameLexicon lexicon() {
    return lexicon.build();
  }

  /** Adds the names that a first model finds in the unlabelled text, and their words' parts. */
  void addFound(Model model, Monitor monitor) {
    Map<List<String>, int[]> names = new HashMap<>();
    Map<String, int[]> parts = new HashMap<>();
    for (int i = 0; i < documents.size(); i++) {
      PlainSentence[] sentences =
          documents.get(i).stream()
              .filter(words -> Arrays.stream(words).skip(1).anyMatch(Forms::isCapitalized))
              .map(PlainSentence::new)
              .toArray(PlainSentence[]::new);
      model.annotate(Request.of(Entities.LAYER, sentences));
      for (PlainSentence sentence : sentences) {
        sentence.get(ENTITIES).forEach(name -> count(sentence, name, names, parts));
      }
      if (i % 1000 == 0) {
        monitor.progress("finding names", i, documents.size());
      }
    }
    names.forEach(
        (name, counts) -> {
          int label = Softmax.best(counts);
          if (name.size() > 1 && counts[label] >= LEAST_USES) {
            lexicon.putName(name, 1 << (IN_TEXT + label));
          }
        });
    parts.forEach(this::addPart);
  }

  private static void count(
      PlainSentence sentence, Span name, Map<List<String>, int[]> names, Map<String, int[]> parts) {
    int label = LABELS.indexOf(name.label());
    List<String> words =
        Arrays.stream(sentence.words(), name.begin(), name.end()).map(Forms::lower).toList();
    names.computeIfAbsent(words, key -> new int[LABELS.size()])[label]++;
    for (int i = 0; i < words.size(); i++) {
      int place = words.size() == 1 ? 0 : i + 1 < words.size() ? 1 : 2;
      parts
          .computeIfAbsent(words.get(i), key -> new int[PLACES * LABELS.size()])[
          PLACES * label + place]++;
    }
  }

  /** A word's commonest label, its commonest place with that label, and how sure that label is. */
  private void addPart(String word, int[] counts) {
    int[] byLabel = new int[LABELS.size()];
    Arrays.setAll(
        byLabel, label -> Arrays.stream(counts, PLACES * label, PLACES * (label + 1)).sum());
    int label = Softmax.best(byLabel);
    int place = Softmax.best(Arrays.copyOfRange(counts, PLACES * label, PLACES * (label + 1)));
    int[] all = uses.getOrDefault(word, new int[2]);
    double share = byLabel[label] / (1.0 + Math.max(all[0] + all[1], Arrays.stream(byLabel).sum()));
    int sureness = (int) DoubleStream.of(0.15, 0.5, 0.8).filter(step -> share > step).count();
    if (byLabel[label] >= 2 && share > 0.02) {
      lexicon.put(word, Fact.PART, 1 + 4 * (PLACES * label + place) + sureness);
    }
  }
}
