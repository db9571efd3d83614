package org.shoalnlp.internal.learn.hmm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.text.Forms;

/**
 * One of Molina and Pla's seven criteria. Words are selected on their split of the training data:
 * every tenth sentence is for counting errors, and the other nine for counting words.
 */
public final class Specialization {
  private static final String CLOSED_CLASSES =
      "CC,DT,MD,POS,PRP$,RP,TO,WDT,WP$,EX,IN,PDT,PRP,WP,WRB";

  private final String criterion;
  private final int beam;
  private final List<String> closedClasses;
  private final int frequency;
  private final int errors;
  private final List<String> chunkTypes;
  private final int chunkFrequency;

  /** Reads only the thresholds that the chosen criterion uses. */
  public Specialization(Settings settings, String byDefault, int defaultFrequency) {
    String[] names =
        Stream.of(byDefault, "basic", "sp", "wcc", "whf", "wte", "wch", "com")
            .distinct()
            .toArray(String[]::new);
    criterion = settings.choice("specialization", names);
    beam = settings.integer("beam", 200, 1, 999_999_999);
    closedClasses =
        uses("wcc")
            ? List.of(settings.text("closed-classes", CLOSED_CLASSES).split(",", -1))
            : List.of();
    frequency = uses("whf") ? threshold(settings, "frequency", defaultFrequency) : 0;
    errors = uses("wte") ? threshold(settings, "errors", 2) : 0;
    chunkTypes =
        uses("wch")
            ? List.of(settings.text("chunk-types", "SBAR,PP,VP").split(",", -1))
            : List.of();
    chunkFrequency = uses("wch") ? threshold(settings, "chunk-frequency", 20) : 0;
  }

  private static int threshold(Settings settings, String name, int fallback) {
    return settings.integer(name, fallback, 0, 999_999_999);
  }

  private boolean uses(String name) {
    return criterion.equals(name) || (criterion.equals("com") && name.matches("wte|wch"));
  }

  public SpecializedHmm train(List<Sample> samples) {
    List<Sample> nine =
        IntStream.range(0, samples.size()).filter(i -> i % 10 != 9).mapToObj(samples::get).toList();
    List<Sample> tenth =
        IntStream.range(0, samples.size()).filter(i -> i % 10 == 9).mapToObj(samples::get).toList();
    SortedSet<String> words = new TreeSet<>();
    if (uses("wcc")) {
      words.addAll(frequent(nine, 0, sample -> i -> closedClasses.contains(sample.tags()[i])));
    }
    if (uses("whf")) {
      words.addAll(frequent(nine, frequency, sample -> i -> true));
    }
    if (uses("wch")) {
      words.addAll(
          frequent(
              nine,
              chunkFrequency,
              sample ->
                  i ->
                      chunkTypes.contains(
                          sample.chunks()[i].substring(sample.chunks()[i].indexOf('-') + 1))));
    }
    if (uses("wte")) {
      SpecializedHmm plain = SpecializedHmm.train(nine, true, new TreeSet<>(), beam);
      words.addAll(
          frequent(
              tenth,
              errors,
              sample -> {
                String[] found = plain.labels().names(plain.label(sample.words(), sample.inputs()));
                return i -> !found[i].equals(sample.labels()[i]);
              }));
    }
    return SpecializedHmm.train(samples, !criterion.equals("basic"), words, beam);
  }

  /** The words that pass a test more often than the threshold. */
  private static List<String> frequent(
      List<Sample> samples, int threshold, Function<Sample, IntPredicate> test) {
    Map<String, Integer> counts = new HashMap<>();
    for (Sample sample : samples) {
      IntStream.range(0, sample.words().length)
          .filter(test.apply(sample))
          .forEach(i -> counts.merge(Forms.lower(sample.words()[i]), 1, Integer::sum));
    }
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() > threshold)
        .map(Map.Entry::getKey)
        .toList();
  }
}
