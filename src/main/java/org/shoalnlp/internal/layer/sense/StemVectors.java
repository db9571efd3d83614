package org.shoalnlp.internal.layer.sense;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.shoalnlp.internal.learn.linear.AdaGrad;
import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Monitor;

/**
 * A short vector for each frequent stem, such that stems that occur together point the same way.
 */
record StemVectors(KeyIndex index, byte[] values) {
  static final int SIZE = 64;

  private static final int LEAST_COUNT = 4;
  private static final int NEGATIVES = 3;
  private static final float RATE = 0.04f;

  /** Skip-gram with negative sampling; the stems of one bag are each other's context. */
  static StemVectors train(List<long[]> bags, int seed) {
    Map<Long, Integer> counts = new TreeMap<>();
    bags.forEach(bag -> Arrays.stream(bag).forEach(key -> counts.merge(key, 1, Integer::sum)));
    KeyIndex index = new KeyIndex();
    IntList noise = new IntList();
    counts.forEach(
        (key, count) -> {
          for (int copies = count < LEAST_COUNT ? 0 : (int) StrictMath.pow(count, 0.75);
              copies > 0;
              copies--) {
            noise.add(index.add(key));
          }
        });
    List<int[]> numbered =
        bags.stream()
            .map(bag -> Arrays.stream(bag).mapToInt(index::find).filter(id -> id != 0).toArray())
            .filter(bag -> bag.length > 1)
            .toList();
    SplittableRandom random = new SplittableRandom(seed);
    float[][] stems = new float[index.size() + 1][SIZE];
    float[][] contexts = new float[index.size() + 1][SIZE];
    for (float[] vector : stems) {
      for (int i = 0; i < SIZE; i++) {
        vector[i] = (random.nextFloat() - 0.5f) / SIZE;
      }
    }
    int passes = 6;
    for (int pass = 0; pass < passes; pass++) {
      float rate = RATE * (passes - pass) / passes;
      AdaGrad.epochs(
          numbered,
          1,
          seed + pass,
          "",
          Monitor.SILENT,
          bag -> {
            for (int stem : bag) {
              nudge(stems[stem], contexts[bag[random.nextInt(bag.length)]], 1, rate);
              for (int n = 0; n < NEGATIVES; n++) {
                nudge(stems[stem], contexts[noise.get(random.nextInt(noise.size()))], 0, rate);
              }
            }
          });
    }
    return new StemVectors(index, quantize(stems));
  }

  private static void nudge(float[] stem, float[] context, int together, float rate) {
    float dot = dot(stem, context);
    // A sigmoid that needs no exponential.
    float step =
        rate * (together - Math.max(0, Math.min(1, 0.5f + dot / (2.5f + 1.6f * Math.abs(dot)))));
    for (int i = 0; i < SIZE; i++) {
      float before = stem[i];
      stem[i] += step * context[i];
      context[i] += step * before;
    }
  }

  static void add(float[] sum, float[] vector, float weight) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * vector[i];
    }
  }

  static float dot(float[] a, float[] b) {
    float even = 0;
    float odd = 0;
    for (int i = 0; i < a.length; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return even + odd;
  }

  /** Takes out what all vectors share, and rounds them at unit length. */
  private static byte[] quantize(float[][] vectors) {
    for (int i = 0; i < SIZE; i++) {
      int dimension = i;
      float mean =
          (float)
              Arrays.stream(vectors).mapToDouble(vector -> vector[dimension]).average().orElse(0);
      Arrays.stream(vectors).forEach(vector -> vector[dimension] -= mean);
    }
    byte[] values = new byte[vectors.length * SIZE];
    for (int id = 1; id < vectors.length; id++) {
      float[] unit = normalized(vectors[id]);
      for (int i = 0; i < SIZE; i++) {
        values[id * SIZE + i] = (byte) Math.round(unit[i] * 40);
      }
    }
    return values;
  }

  static float[] normalized(float[] vector) {
    float scale = (float) (1 / Math.sqrt(dot(vector, vector) + 1e-9));
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= scale;
    }
    return vector;
  }

  void addTo(float[] sum, long key, float weight) {
    int from = index.find(key) * SIZE;
    for (int i = 0; from > 0 && i < SIZE; i++) {
      sum[i] += weight * values[from + i];
    }
  }

  void write(ModelOutput out) {
    index.write(out);
    for (byte value : values) {
      out.fixed(value, 1);
    }
  }

  static StemVectors read(ModelInput in) {
    KeyIndex index = KeyIndex.read(in);
    return new StemVectors(index, in.bytes((index.size() + 1) * SIZE));
  }
}
