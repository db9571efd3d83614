package org.shoalnlp.internal.learn.hmm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Tally;

/**
 * A second-order hidden Markov model over numbered symbols and tags. A symbol may take the tags it
 * was seen with; an unknown one may take the most frequent tags, and its context alone decides.
 */
final class Hmm {
  static final int UNKNOWN = -1;

  private static final int TAGS_FOR_UNKNOWN = 64;

  private final int boundary;
  private final Tally emissions;
  private final Trigrams trigrams;

  /** By symbol plus one: its tags, and the log of P(symbol | tag) for each. */
  private final int[][] candidates;

  private final float[][] logs;

  private Hmm(int symbols, int tags, Tally emissions, Tally triples) {
    this.emissions = emissions;
    boundary = tags;
    trigrams = new Trigrams(triples, tags);
    int[] totals = new int[tags];
    List<IntList> entries = Stream.generate(IntList::new).limit(symbols).toList();
    for (int entry = 1; entry <= emissions.size(); entry++) {
      totals[emissions.part(entry, 1)] += emissions.count(entry);
      entries.get(emissions.part(entry, 0)).add(entry);
    }
    candidates = new int[symbols + 1][];
    logs = new float[symbols + 1][];
    candidates[0] =
        IntStream.range(0, tags)
            .boxed()
            .sorted(Comparator.comparingInt(tag -> -totals[tag]))
            .limit(TAGS_FOR_UNKNOWN)
            .mapToInt(tag -> tag)
            .toArray();
    logs[0] = new float[candidates[0].length];
    for (int symbol = 0; symbol < symbols; symbol++) {
      int[] own = entries.get(symbol).toArray();
      candidates[symbol + 1] = Arrays.stream(own).map(entry -> emissions.part(entry, 1)).toArray();
      logs[symbol + 1] = new float[own.length];
      for (int i = 0; i < own.length; i++) {
        logs[symbol + 1][i] =
            (float)
                StrictMath.log(
                    (double) emissions.count(own[i]) / totals[candidates[symbol + 1][i]]);
      }
    }
  }

  static Hmm train(List<int[]> inputs, List<int[]> outputs, int symbols, int tags) {
    Tally emissions = new Tally();
    Tally triples = new Tally();
    for (int s = 0; s < inputs.size(); s++) {
      int[] output = outputs.get(s);
      for (int i = 0; i <= output.length; i++) {
        triples.add(
            i < 2 ? tags : output[i - 2],
            i < 1 ? tags : output[i - 1],
            i == output.length ? tags : output[i],
            1);
        if (i < output.length) {
          emissions.add(inputs.get(s)[i], output[i], 0, 1);
        }
      }
    }
    return new Hmm(symbols, tags, emissions, triples);
  }

  /** The log probability of symbols with their tags. */
  double logProbability(int[] symbols, int[] tags) {
    double sum = 0;
    for (int i = 0; i <= tags.length; i++) {
      int second = i < 1 ? boundary : tags[i - 1];
      int third = i == tags.length ? boundary : tags[i];
      sum +=
          trigrams.log(i < 2 ? boundary : tags[i - 2], second, third, trigrams.pair(second, third));
      if (i < tags.length) {
        int place = Arrays.stream(candidates[symbols[i] + 1]).boxed().toList().indexOf(third);
        sum += place < 0 ? Double.NEGATIVE_INFINITY : logs[symbols[i] + 1][place];
      }
    }
    return sum;
  }

  /**
   * The best tags. A pair of tags that is {@code beam} times less likely than the best is dropped.
   */
  int[] decode(int[] symbols, double beam) {
    Trellis trellis = new Trellis(trigrams, boundary, (float) Math.log(beam), symbols.length);
    for (int symbol : symbols) {
      trellis.advance(candidates[symbol + 1], logs[symbol + 1]);
    }
    trellis.advance(new int[] {boundary}, new float[1]);
    return trellis.bestPath(symbols.length);
  }

  void write(ModelOutput out) {
    emissions.write(out);
    trigrams.counts().write(out);
  }

  static Hmm read(ModelInput in, int symbols, int tags) {
    Hmm hmm =
        new Hmm(
            symbols,
            tags,
            Tally.read(in, symbols, tags, 1),
            Tally.read(in, tags + 1, tags + 1, tags + 1));
    in.require(Arrays.stream(hmm.candidates).allMatch(own -> own.length > 0));
    return hmm;
  }
}
