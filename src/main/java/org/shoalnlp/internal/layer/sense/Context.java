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
    for (int i = 0; i < forms.length; i++) {
      stems[i] = stem(forms[i], 0, forms[i].length());
      classes[i] = PennTags.openClass(sentence.anyTag(i));
    }
  }

  static boolean contains(long[] values, int count, long value) {
    for (int i = 0; i < count; i++) {
      if (values[i] == value) {
        return true;
      }
    }
    return false;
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

  /** Features 1 to 24: collocations, nearby tags, and the nearest nouns and verbs. */
  Features collocations(SenseMark mark) {
    int left = mark.begin() - 1;
    int right = mark.end();
    long own = tag(right - 1);
    Features f =
        new Features(0)
            .put(1, 0)
            .put(2, word(mark.begin()), word(right - 1))
            .put(3, own)
            .put(4, shape(mark.begin()), left < 0 ? 1 : 0)
            .put(5, word(left))
            .put(6, word(right))
            .put(7, word(left - 1))
            .put(8, word(right + 1))
            .put(9, word(left - 1), word(left))
            .put(10, word(left), word(right))
            .put(11, word(right), word(right + 1))
            .put(12, tag(left))
            .put(13, tag(right))
            .put(14, tag(left - 1), tag(left))
            .put(15, tag(right), tag(right + 1))
            .put(16, tag(left), own, tag(right))
            .put(17, word(right), tag(right + 1))
            .put(18, tag(left - 1), word(left))
            .put(19, own, word(right))
            .put(20, stem(nearest(left, -1, "n")))
            .put(21, stem(nearest(right, 1, "n")))
            .put(22, stem(nearest(left, -1, "v")))
            .put(23, stem(nearest(right, 1, "v")));
    int preposition = right;
    while (preposition < Math.min(words.length, right + 5)
        && !PARTICLES.contains(sentence.tags()[preposition])) {
      preposition++;
    }
    return f.put(24, preposition < right + 5 ? word(preposition) : 0, preposition == right ? 1 : 0);
  }

  /** Adds the stems of the open-class words within a distance, each once. */
  Features addSurroundings(Features f, int number, SenseMark mark, int distance) {
    int from = Math.max(0, mark.begin() - distance);
    long[] seen = new long[Math.min(words.length, mark.end() + distance) - from];
    for (int i = from, count = 0; i < from + seen.length; i++) {
      if ((i < mark.begin() || i >= mark.end())
          && (!classes[i].isEmpty() || sentence.anyTag(i).isEmpty())
          && !contains(seen, count, stems[i])) {
        seen[count++] = stems[i];
        f.put(number, stems[i]);
      }
    }
    return f;
  }
}
