package org.shoalnlp.internal.layer.accurate;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.sense.SenseOptions;
import org.shoalnlp.internal.layer.tree.Words;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.learn.encoder.Matrix;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.SenseMark;

/** Picks a word's sense or roleset: the one whose vector best fits the word's query. */
final class ChoiceHead {
  /** How much each opinion on a sense counts. The sizes also calibrate the confidence. */
  private record Mix(double fit, double prior, double vote) {}

  private static final Mix ALONE = new Mix(0.75, 0.5, 0);

  /** The voter has counted the senses too, so it takes the place of the prior. */
  private static final Mix WITH_VOTES = new Mix(0.4, 0, 0.32);

  /** The fits of rolesets are scaled by this, or their confidences would be too high. */
  private static final double ROLESET_TRUST = 0.55;

  private final Entries entries;

  /** The scale of each entry as a float, and then the bytes of each. */
  private final ByteBuffer table;

  private final int width;

  ChoiceHead(Entries entries, byte[] table) {
    this.entries = entries;
    this.table = ByteBuffer.wrap(table).order(ByteOrder.LITTLE_ENDIAN);
    width = table.length / entries.size() - Float.BYTES;
  }

  double fit(Matrix queries, int begin, int end, int entry) {
    int row = entries.size() * Float.BYTES + entry * width;
    float sum = 0;
    for (int i = 0; i < width; i++) {
      sum += table.get(row + i) * (queries.get(begin, i) + queries.get(end - 1, i));
    }
    return sum / 2 * table.getFloat(entry * Float.BYTES);
  }

  SenseMark sense(SenseMark mark, SenseOptions options, Matrix queries, double @Nullable [] votes) {
    List<Meaning> meanings = options.meanings();
    if (meanings.isEmpty()) {
      return mark.with(List.of());
    }
    Mix mix = votes == null ? ALONE : WITH_VOTES;
    double[] scores = new double[meanings.size()];
    for (int i = 0; scores.length > 1 && i < scores.length; i++) {
      Meaning meaning = meanings.get(i);
      double prior = i < options.own() ? Entries.prior(meaning.count()) : 0;
      double fit = fit(queries, mark.begin(), mark.end(), entries.ofSynset(meaning.synset()));
      scores[i] = mix.fit * fit + mix.prior * prior + (votes == null ? 0 : mix.vote * votes[i]);
    }
    Softmax.normalize(scores);
    int best = Softmax.best(scores);
    return mark.with(List.of(WordNet.get().describe(meanings.get(best), scores[best])));
  }

  /** A frame without arguments. A lemma that the frame files lack gets its first roleset. */
  Frame roleset(int word, String lemma, Words words, Matrix queries) {
    List<String> options =
        entries.rolesetsOf(lemma, words.forms, word, PennTags.isVerb(words.tags[word]));
    double[] scores =
        options.stream()
            .mapToDouble(
                option -> ROLESET_TRUST * fit(queries, word, word + 1, entries.ofRoleset(option)))
            .toArray();
    String roleset = lemma + ".01";
    double confidence = 0.5;
    if (!options.isEmpty()) {
      Softmax.normalize(scores);
      roleset = options.get(Softmax.best(scores));
      confidence = scores[Softmax.best(scores)];
    }
    return new Frame(
        word,
        lemma,
        roleset,
        List.of(),
        List.of(),
        Map.of(new Span(word, word + 1, "V"), confidence));
  }

  boolean knows(String lemma) {
    return entries.byVerb().containsKey(lemma);
  }
}
