package org.shoalnlp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Enumerates all label sequences, against which the decoders are checked. */
public final class BruteForce {
  private BruteForce() {}

  /** All sequences in which position i has a label below {@code sizes[i]}. */
  public static List<int[]> sequences(int... sizes) {
    List<int[]> all = List.of(new int[0]);
    for (int size : sizes) {
      all =
          all.stream()
              .flatMap(
                  prefix ->
                      IntStream.range(0, size)
                          .mapToObj(
                              label ->
                                  IntStream.concat(Arrays.stream(prefix), IntStream.of(label))
                                      .toArray()))
              .toList();
    }
    return all;
  }

  public static List<int[]> uniform(int length, int labels) {
    return sequences(IntStream.generate(() -> labels).limit(length).toArray());
  }
}
