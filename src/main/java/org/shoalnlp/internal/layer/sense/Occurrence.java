package org.shoalnlp.internal.layer.sense;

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
      for (SenseMark mark : document.get(number).senses()) {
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

  Features local() {
    int object = context.nearest(mark.end(), 1, "n");
    Features f =
        context
            .collocations(mark)
            .add(category(context.nearest(mark.begin() - 1, -1, "n")))
            .add(category(object));
    return f.add(category(object), context.tag(mark.end()));
  }

  /** Adds what the spelling of a name or an unknown word says about it. */
  Features addSpelling(Features f) {
    int last = mark.end() - 1;
    String head = context.forms[last];
    f.add(context.word(last))
        .add(context.word(mark.begin()), last - mark.begin() > 0 ? 1 : 0)
        .add(Attribute.SUFFIX2.of(head))
        .add(Attribute.SUFFIX3.of(head))
        .add(Attribute.SUFFIX4.of(head));
    f.add(Attribute.PREFIX3.of(head))
        .add(Math.min(4, last - mark.begin()), context.shape(last))
        .add(context.shape(mark.begin() - 1), context.shape(mark.end()));
    for (int word : new int[] {mark.begin(), last}) {
      f.bag();
      List<Meaning> meanings = Targets.nounMeanings(context, word);
      meanings.stream()
          .limit(5)
          .map(meaning -> WordNet.get().synset(meaning.synset()))
          .mapToLong(
              synset ->
                  Hashes.mix(
                      synset.category(),
                      Forms.isCapitalized(synset.words().get(0)) ? 1 : 0,
                      last > mark.begin() ? 1 : 0))
          .distinct()
          .forEach(f::also);
      f.add(Math.min(meanings.size(), 2), last > mark.begin() ? 1 : 0);
    }
    f.bag();
    IntStream.rangeClosed(mark.begin(), last).forEach(word -> f.also(context.word(word)));
    f.bag();
    topic.companions(context.word(last)).forEach(f::also);
    return f;
  }

  /**
   * For each candidate, the features that mean the same for any word: its form, its count and its
   * fit.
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
      f.add(Features.bucket(count), Features.bucket(total));
      addSteps(f, pos, Math.min(14, (int) (-2 * StrictMath.log((count + 0.3) / (total + 1.0)))));
      for (int kind = 0; kind < Glosses.FITS; kind++) {
        addSteps(
            f,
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
    Features f =
        new Features(1)
            .add(pos, proper, capital)
            .add(proper, capital, synset.category())
            .add(meaning.lemma().equals(form()) ? 1 : 0, context.tag(mark.end() - 1));
    return f.add(
            pos,
            synset.words().get(0).equalsIgnoreCase(meaning.lemma()) ? 1 : 0,
            Features.bucket(synset.words().size()))
        .add(pos, Features.bucket(synset.related().length));
  }

  /**
   * A step counts for all the smaller ones too, so that neighboring steps share what they learn.
   */
  private static void addSteps(Features f, long condition, int steps) {
    f.bag();
    for (int step = 1; step <= steps; step++) {
      f.also(Hashes.mix(condition, step));
    }
  }
}
