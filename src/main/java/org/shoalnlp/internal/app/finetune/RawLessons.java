package org.shoalnlp.internal.app.finetune;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shoalnlp.internal.app.corpora.Copies;
import org.shoalnlp.internal.app.corpora.CorpusFolder;
import org.shoalnlp.internal.app.corpora.Lesson;
import org.shoalnlp.internal.app.teach.Passages;
import org.shoalnlp.internal.layer.accurate.Example;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/** The unlabelled sentences that the teacher reads for the accurate model. */
final class RawLessons {
  /** In words: what is looked through, and what is taken of it by genre and for rare words. */
  private static final long SEARCHED = 12_000_000;

  private static final long MIXED = 50_000;
  private static final long RARE = 330_000;

  private static final double SHOWINGS = 0.3;

  /** One sentence in so many is given as people also type it. */
  private static final int RETYPED = 12;

  /** A sentence is taken if one of so many of its words is ambiguous and still rare. */
  private static final int DENSITY = 7;

  /** By a word in lower case, its lemmas that have several senses. */
  private final Map<String, List<String>> ambiguous = new HashMap<>();

  private final Map<String, Integer> seen = new HashMap<>();

  private RawLessons() {}

  /** {@code others} are the lessons beside these, whose words are not rare. */
  static Lesson of(
      CorpusFolder folder, List<Lesson> others, Predicate<PlainSentence> mayBeLearned) {
    Deque<PlainSentence> left =
        PlainDocument.sentencesOf(Passages.sample(folder.textsByFile("raw"), SEARCHED)).stream()
            .filter(mayBeLearned)
            .collect(toCollection(ArrayDeque::new));
    List<PlainSentence> taken = new ArrayList<>();
    for (long words = 0; words < MIXED && !left.isEmpty(); words += left.remove().size()) {
      taken.add(left.element());
    }
    RawLessons counts = new RawLessons();
    others.stream()
        .filter(lesson -> lesson.layers().contains(Example.TEACHER))
        .forEach(lesson -> lesson.sentences().forEach(counts::count));
    taken.forEach(counts::count);
    taken.addAll(counts.withRareWords(List.copyOf(left)));
    Random random = new Random(1);
    taken.replaceAll(
        sentence -> random.nextInt(RETYPED) == 0 ? Copies.any(sentence, random) : sentence);
    return new Lesson("raw", taken, Set.of(Example.TEACHER), SHOWINGS);
  }

  /** The rarest words come first: each pass takes words that have been seen twice as often. */
  private List<PlainSentence> withRareWords(List<PlainSentence> sentences) {
    Set<PlainSentence> taken = new LinkedHashSet<>();
    long words = 0;
    for (int enough = 2; words < RARE && enough <= sentences.size(); enough *= 2) {
      int wanted = enough;
      for (PlainSentence sentence : sentences) {
        if (words < RARE
            && DENSITY
                    * lemmas(sentence).filter(lemma -> seen.getOrDefault(lemma, 0) < wanted).count()
                >= sentence.size() + DENSITY / 2
            && taken.add(sentence)) {
          count(sentence);
          words += sentence.size();
        }
      }
    }
    return List.copyOf(taken);
  }

  private void count(PlainSentence sentence) {
    lemmas(sentence).forEach(lemma -> seen.merge(lemma, 1, Integer::sum));
  }

  /** A word with a capital is mostly a name, and is passed over. */
  private Stream<String> lemmas(PlainSentence sentence) {
    return Arrays.stream(sentence.words())
        .filter(word -> !Forms.isCapitalized(word))
        .flatMap(word -> ambiguous.computeIfAbsent(word, RawLessons::ambiguousLemmas).stream())
        .distinct();
  }

  private static List<String> ambiguousLemmas(String word) {
    WordNet wordNet = WordNet.get();
    return Stream.of("n", "v", "a", "r")
        .flatMap(
            pos ->
                wordNet.lemmas(word, pos).stream()
                    .filter(lemma -> wordNet.meanings(lemma, pos).size() > 1))
        .distinct()
        .toList();
  }
}
