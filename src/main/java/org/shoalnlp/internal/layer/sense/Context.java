package org.shoalnlp.internal.layer.sense;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.learn.linear.Attribute;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

/** A sentence as the sense features see it. */
final class Context {
  private static final long EDGE = 1;
  private static final int REACH = 8;
  private static final Set<String> PARTICLES = Set.of("IN", "TO", "RP");
  private static final String[] ENDINGS = {"ing", "ies", "ed", "es", "s", "e", "y"};

  final PlainSentence sentence;
  final String[] forms;
  final long[] stems;

  /** WordNet's letter for each word, or the empty string for a closed class. */
  final String[] classes;

  private final long[] words;
  private final long[] tags;
  private final long[] openStems;

  /**
   * By word, {@link #nounCategory} plus 2, or 0 before it is known. Threads may each compute it.
   */
  private final int[] categories;

  Context(PlainSentence sentence) {
    this.sentence = sentence;
    forms = Forms.words(sentence.words());
    words = Hashes.lower(forms);
    tags = Hashes.of(Forms.tags(sentence.tags()));
    categories = new int[forms.length];
    stems = new long[forms.length];
    classes = new String[forms.length];
    long[] open = new long[forms.length];
    int count = 0;
    for (int i = 0; i < forms.length; i++) {
      stems[i] = stem(forms[i], 0, forms[i].length());
      classes[i] = PennTags.openClass(sentence.anyTag(i));
      if (!classes[i].isEmpty() && !contains(open, count, stems[i])) {
        open[count++] = stems[i];
      }
    }
    openStems = Arrays.copyOf(open, count);
  }

  private static boolean contains(long[] values, int count, long value) {
    for (int i = 0; i < count; i++) {
      if (values[i] == value) {
        return true;
      }
    }
    return false;
  }

  /** The stems of the open-class words, each once. */
  long[] openStems() {
    return openStems;
  }

  boolean hasOpenStem(long stem) {
    return contains(openStems, openStems.length, stem);
  }

  /** A crude stem that needs no tag: the first letters, without an inflection. */
  static long stem(String text, int begin, int end) {
    int cut = end;
    for (String ending : ENDINGS) {
      if (end - begin - ending.length() >= 3 && text.startsWith(ending, end - ending.length())) {
        cut = end - ending.length();
        break;
      }
    }
    return Hashes.mix(Hashes.lower(text, begin, Math.min(cut, begin + 7)), 0);
  }

  /** The marked words in lower case, joined by underscores as in WordNet. */
  String form(int begin, int end) {
    return Forms.lower(
        end - begin == 1 ? forms[begin] : String.join("_", Arrays.copyOfRange(forms, begin, end)));
  }

  String pos(SenseMark mark) {
    return !mark.pos().isEmpty()
        ? mark.pos()
        : classes[mark.begin()].equals("v") ? "v" : classes[mark.end() - 1];
  }

  long word(int i) {
    return i < 0 || i >= words.length ? EDGE : words[i];
  }

  long tag(int i) {
    return i < 0 || i >= words.length ? EDGE : tags[i];
  }

  long stem(int i) {
    return i < 0 || i >= words.length ? EDGE : stems[i];
  }

  long shape(int i) {
    return i < 0 || i >= words.length ? EDGE : Attribute.SHAPE.of(forms[i]);
  }

  /** WordNet's category of a noun's first sense, or -1 for a name or an unknown word. */
  int nounCategory(int word) {
    if (categories[word] == 0) {
      List<Meaning> meanings =
          sentence.tags()[word].startsWith("NNP") ? List.of() : Targets.nounMeanings(this, word);
      categories[word] =
          2 + (meanings.isEmpty() ? -1 : WordNet.get().synset(meanings.get(0).synset()).category());
    }
    return categories[word] - 2;
  }

  /** The nearest word of a class, or -1. Of nouns in a row it is the last, which is their head. */
  int nearest(int from, int step, String wordClass) {
    for (int i = from; i >= 0 && i < classes.length && Math.abs(i - from) < REACH; i += step) {
      boolean modifier = step > 0 && i + 1 < classes.length && classes[i + 1].equals(wordClass);
      if (!modifier
          && (classes[i].equals(wordClass)
              || (wordClass.equals("n") && sentence.tags()[i].equals("PRP")))) {
        return i;
      }
    }
    return -1;
  }

  /** Collocations, nearby tags, and the nearest nouns and verbs. */
  Features collocations(SenseMark mark) {
    int left = mark.begin() - 1;
    int right = mark.end();
    long own = tag(right - 1);
    Features f =
        new Features(0)
            .add(0)
            .add(word(mark.begin()), word(right - 1))
            .add(own)
            .add(shape(mark.begin()), left < 0 ? 1 : 0);
    f.add(word(left)).add(word(right)).add(word(left - 1)).add(word(right + 1));
    f.add(word(left - 1), word(left))
        .add(word(left), word(right))
        .add(word(right), word(right + 1));
    f.add(tag(left))
        .add(tag(right))
        .add(tag(left - 1), tag(left))
        .add(tag(right), tag(right + 1))
        .add(tag(left), own, tag(right));
    f.add(word(right), tag(right + 1)).add(tag(left - 1), word(left)).add(own, word(right));
    f.add(stem(nearest(left, -1, "n")))
        .add(stem(nearest(right, 1, "n")))
        .add(stem(nearest(left, -1, "v")))
        .add(stem(nearest(right, 1, "v")));
    int preposition = right;
    while (preposition < Math.min(words.length, right + 5)
        && !PARTICLES.contains(sentence.tags()[preposition])) {
      preposition++;
    }
    return f.add(preposition < right + 5 ? word(preposition) : 0, preposition == right ? 1 : 0);
  }

  /** Adds the stems of the open-class words within a distance, each once. */
  Features addSurroundings(Features f, SenseMark mark, int distance) {
    f.bag();
    int from = Math.max(0, mark.begin() - distance);
    long[] seen = new long[Math.min(words.length, mark.end() + distance) - from];
    for (int i = from, count = 0; i < from + seen.length; i++) {
      if ((i < mark.begin() || i >= mark.end())
          && (!classes[i].isEmpty() || sentence.anyTag(i).isEmpty())
          && !contains(seen, count, stems[i])) {
        seen[count++] = stems[i];
        f.also(stems[i]);
      }
    }
    return f;
  }
}
