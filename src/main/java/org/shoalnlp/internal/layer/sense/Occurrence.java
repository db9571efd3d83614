package org.shoalnlp.internal.layer.sense;

import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.layer.wordnet.Synset;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.learn.linear.Attribute;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

/** A marked word in its document, with the features that the two WordNet methods share. */
record Occurrence(Context context, SenseMark mark, Topic topic, int sentence) {
  static List<Occurrence> all(List<PlainSentence> document) {
    List<Context> contexts = document.stream().map(Context::new).toList();
    Topic topic = new Topic(contexts);
    List<Occurrence> all = new ArrayList<>();
    for (int number = 0; number < contexts.size(); number++) {
      for (SenseMark mark : document.get(number).get(SENSES)) {
        all.add(new Occurrence(contexts.get(number), mark, topic, number));
      }
    }
    return all;
  }

  String form() {
    return context.form(mark.begin(), mark.end());
  }

  String pos() {
    return context.pos(mark);
  }

  /** WordNet's category of the first sense of a nearby noun, or the word itself for a pronoun. */
  long category(int word) {
    if (word < 0 || !context.classes[word].equals("n")) {
      return context.word(word);
    }
    return context.nounCategory(word);
  }

  /** Features 1 to 27. */
  Features local() {
    int object = context.nearest(mark.end(), 1, "n");
    return context
        .collocations(mark)
        .put(25, category(context.nearest(mark.begin() - 1, -1, "n")))
        .put(26, category(object))
        .put(27, category(object), context.tag(mark.end()));
  }

  /** Adds features 28 to 41: what the spelling of a name or an unknown word says about it. */
  Features addSpelling(Features f) {
    int last = mark.end() - 1;
    String head = context.forms[last];
    int several = last > mark.begin() ? 1 : 0;
    f.put(28, context.word(last))
        .put(29, context.word(mark.begin()), several)
        .put(30, Attribute.SUFFIX2.of(head))
        .put(31, Attribute.SUFFIX3.of(head))
        .put(32, Attribute.SUFFIX4.of(head))
        .put(33, Attribute.PREFIX3.of(head))
        .put(34, Math.min(4, last - mark.begin()), context.shape(last))
        .put(35, context.shape(mark.begin() - 1), context.shape(mark.end()));
    addAsNoun(f, 36, mark.begin(), several);
    addAsNoun(f, 38, last, several);
    IntStream.rangeClosed(mark.begin(), last).forEach(word -> f.put(40, context.word(word)));
    topic.companions(context.word(last)).forEach(companion -> f.put(41, companion));
    return f;
  }

  /** Adds two features: what WordNet knows of one word of a name, and how much. */
  private void addAsNoun(Features f, int first, int word, int several) {
    List<Meaning> meanings = Targets.nounMeanings(context, word);
    meanings.stream()
        .limit(5)
        .map(meaning -> WordNet.get().synset(meaning.synset()))
        .mapToLong(
            synset ->
                Hashes.mix(
                    synset.category(), Forms.isCapitalized(synset.words().get(0)) ? 1 : 0, several))
        .distinct()
        .forEach(kind -> f.put(first, kind));
    f.put(first + 1, Math.min(meanings.size(), 2), several);
  }

  /**
   * For each candidate, the features that mean the same for any word: its form, its count and its
   * fit. They are numbers 1 to 11 of group 1.
   */
  List<Features> evidence(
      List<Meaning> candidates, Glosses glosses, ToIntFunction<Meaning> counts) {
    int[] seen = new int[candidates.size()];
    int total = 0;
    for (int i = 0; i < seen.length; i++) {
      seen[i] = counts.applyAsInt(candidates.get(i));
      total += seen[i];
    }
    double[][] fits = glosses.fits(candidates, this);
    double[] best = new double[Glosses.FITS];
    for (int i = 0; i < fits.length; i++) {
      for (int kind = 0; kind < best.length; kind++) {
        best[kind] = i == 0 ? fits[i][kind] : Math.max(best[kind], fits[i][kind]);
      }
    }
    long pos = Hashes.of(pos());
    List<Features> all = new ArrayList<>();
    for (int i = 0; i < fits.length; i++) {
      Features f = formFeatures(candidates.get(i));
      int count = seen[i];
      f.put(6, Features.bucket(count), Features.bucket(total));
      addSteps(f, 7, pos, Math.min(14, (int) (-2 * StrictMath.log((count + 0.3) / (total + 1.0)))));
      for (int kind = 0; kind < Glosses.FITS; kind++) {
        addSteps(
            f,
            8 + kind,
            Hashes.mix(pos, total < 8 ? 1 : 0),
            Math.min(8, (int) (2.5 * StrictMath.log1p(best[kind] - fits[i][kind]))));
      }
      all.add(f);
    }
    return all;
  }

  private Features formFeatures(Meaning meaning) {
    Synset synset = WordNet.get().synset(meaning.synset());
    long pos = synset.pos();
    int capital = !Forms.isCapitalized(context.forms[mark.end() - 1]) ? 0 : mark.end() == 1 ? 1 : 2;
    int proper = 1;
    for (String word : synset.words()) {
      proper = word.equalsIgnoreCase(meaning.lemma()) && !Forms.isCapitalized(word) ? 0 : proper;
    }
    return new Features(1)
        .put(1, pos, proper, capital)
        .put(2, proper, capital, synset.category())
        .put(3, meaning.lemma().equals(form()) ? 1 : 0, context.tag(mark.end() - 1))
        .put(
            4,
            pos,
            synset.words().get(0).equalsIgnoreCase(meaning.lemma()) ? 1 : 0,
            Features.bucket(synset.words().size()))
        .put(5, pos, Features.bucket(synset.related().length));
  }

  /**
   * A step counts for all the smaller ones too, so that neighboring steps share what they learn.
   */
  private static void addSteps(Features f, int number, long condition, int steps) {
    for (int step = 1; step <= steps; step++) {
      f.put(number, condition, step);
    }
  }
}
