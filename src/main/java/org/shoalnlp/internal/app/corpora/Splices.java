package org.shoalnlp.internal.app.corpora;

import static org.shoalnlp.internal.layer.segment.WordClasses.KEPT;
import static org.shoalnlp.internal.layer.segment.WordClasses.LEADING;
import static org.shoalnlp.internal.layer.segment.WordClasses.NUMBERING;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shoalnlp.internal.layer.segment.WordClasses;
import org.shoalnlp.internal.layer.segment.WordHabits;
import org.shoalnlp.internal.text.Forms;

/**
 * Examples made by putting a listed word between parts of a corpus's sentences. Most abbreviations
 * are too rare in the corpora for a model to learn what their lists mean.
 */
final class Splices {
  /** Each list is shown at least this often before each kind of word. */
  private static final int LEAST = 400;

  private static final int LEAST_PER_WORD = 6;

  private final WordClasses classes;
  private final Random random;
  private final List<String> sentences;
  private final List<String> openings;
  private final List<String> names;
  private final List<String> numbers;
  private final List<String> lowerCase;
  private final List<String> firstPerson;
  private final List<String> titled;

  /** Sentences that start with no name, and of those one for each first word. */
  private final List<String> plain;

  private final List<String> varied;
  private final List<String> plurals;
  private final List<List<String>> examples = new ArrayList<>();

  /** The sentences must have no stop but their last. */
  Splices(List<String> sentences, WordClasses classes, WordHabits habits, Random random) {
    this.sentences = sentences;
    this.classes = classes;
    this.random = random;
    openings = parts("^(?:\\S+ ){1,12}(?=\\p{Ll}+ )");
    names = parts("(?<=\\p{Ll} )\\p{Lu}\\p{Ll}.*");
    numbers = parts("(?<= )(?:[A-Z]?\\d|[IVX]{2,}\\b).*");
    lowerCase = parts("(?<=\\p{Ll}{4} )\\p{Ll}.*");
    plain =
        parts("^\\p{Lu}\\p{Ll}+ \\p{Ll}.*").stream()
            .filter(sentence -> habits.isCommon(firstWord(sentence)))
            .toList();
    firstPerson = parts("^I .*");
    titled =
        names.stream().map(name -> any(List.of("Mr. ", "Mrs. ", "Ms. ", "Dr. ")) + name).toList();
    Set<String> seen = new HashSet<>();
    // A plural is seldom a name, even where its word may be one, as "Banks" may.
    varied =
        Stream.concat(
                plain.stream(),
                parts("^\\p{Lu}\\p{Ll}+[^su]s \\p{Ll}.*").stream()
                    .filter(sentence -> !habits.isName(firstWord(sentence))))
            .filter(sentence -> seen.add(firstWord(sentence)))
            .toList();
    plurals = varied.stream().filter(sentence -> firstWord(sentence).endsWith("s")).toList();
  }

  private List<String> parts(String pattern) {
    Matcher part = Pattern.compile(pattern).matcher("");
    List<String> parts = new ArrayList<>();
    for (String sentence : sentences) {
      if (part.reset(sentence).find()) {
        parts.add(part.group());
      }
    }
    return parts;
  }

  /** Each example is one sentence, or two. */
  List<List<String>> examples() {
    UnaryOperator<String> asListed = word -> word + ".";
    UnaryOperator<String> capital = word -> Forms.capitalized(word) + ".";
    UnaryOperator<String> either = word -> (random.nextBoolean() ? capital : asListed).apply(word);
    for (List<String> rests : List.of(names, names, numbers, lowerCase, sentences)) {
      inside(LEADING, either, () -> any(rests));
    }
    inside(BoundaryLists.TITLE, capital, () -> any(names));
    inside(BoundaryLists.PREPOSITION, word -> word + " " + initial() + initial(), () -> any(names));
    inside(NUMBERING, either, () -> any(numbers));
    inside(NUMBERING, capital, () -> random.nextInt(30) + ":" + any(numbers));
    inside(KEPT, either, () -> any(numbers));
    inside(KEPT, either, () -> any(lowerCase));
    inside(BoundaryLists.INNER, either, () -> any(lowerCase));
    inside(BoundaryLists.CALENDAR, asListed, () -> any(lowerCase));
    inside(BoundaryLists.CALENDAR, asListed, () -> any(numbers));
    inside(BoundaryLists.EXCLAIMED, word -> word + "!", () -> any(lowerCase));
    // Dots may be only a pause, and the capital of "I" says nothing.
    for (int i = 0; i < LEAST; i++) {
      String dots = any(List.of("... ", " ... ", " . . . ", "… "));
      examples.add(List.of(any(openings).strip() + dots + any(firstPerson)));
      examples.add(List.of(any(openings).strip() + dots + any(lowerCase)));
    }
    // A time alone is no sentence.
    for (String word : repeated(BoundaryLists.PREPOSITION)) {
      examples.add(
          List.of(
              Forms.capitalized(word)
                  + " "
                  + time()
                  + " "
                  + any(random.nextBoolean() ? titled : names)));
    }
    for (List<String> next : List.of(plain, varied, titled)) {
      atEnd(BoundaryLists.PREPOSITION, word -> word + " " + time(), next);
    }
    atEnd(BoundaryLists.TITLE, word -> random.nextInt(200) + " " + word + ".", sentences);
    for (List<String> next : List.of(plain, varied, plurals)) {
      atEnd(BoundaryLists.FINAL, asListed, next);
      atEnd(BoundaryLists.TRAILING, capital, next);
      atEnd(BoundaryLists.PREPOSITION, word -> word + " the " + initial() + initial(), next);
      atEnd(BoundaryLists.LABELLED, word -> word + " " + initial(), next);
    }
    atEnd(BoundaryLists.LABELLED, word -> word + " " + initial(), sentences);
    return examples;
  }

  private void inside(String list, UnaryOperator<String> written, Supplier<String> rest) {
    for (String word : repeated(list)) {
      examples.add(List.of(opening() + written.apply(word) + " " + rest.get()));
    }
  }

  private void atEnd(String list, UnaryOperator<String> written, List<String> next) {
    for (String word : repeated(list)) {
      String sentence = any(sentences);
      examples.add(
          List.of(
              sentence.substring(0, sentence.lastIndexOf(' ') + 1) + written.apply(word),
              any(next)));
    }
  }

  private List<String> repeated(String list) {
    List<String> words = classes.words(list);
    List<String> repeated = new ArrayList<>();
    while (repeated.size() < Math.max(LEAST, LEAST_PER_WORD * words.size())) {
      repeated.addAll(words);
    }
    return repeated;
  }

  private String time() {
    return (1 + random.nextInt(12)) + any(List.of(" a.m.", " p.m.", ":30 a.m.", " A.M.", " P.M."));
  }

  private String initial() {
    return (char) ('A' + random.nextInt(26)) + ".";
  }

  private static String firstWord(String sentence) {
    return sentence.substring(0, sentence.indexOf(' '));
  }

  private String opening() {
    return random.nextInt(8) == 0 ? "" : any(openings);
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
