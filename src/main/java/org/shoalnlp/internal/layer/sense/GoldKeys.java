package org.shoalnlp.internal.layer.sense;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.SenseMark;

/** Looks up the sense keys of training data, and reports those that WordNet lacks once. */
final class GoldKeys {
  private final SortedSet<String> unknown = new TreeSet<>();
  private int occurrences;

  List<Meaning> of(SenseMark mark) {
    List<Meaning> known = new ArrayList<>();
    for (String key : mark.keys()) {
      WordNet.get()
          .meaning(key)
          .ifPresentOrElse(
              known::add,
              () -> {
                unknown.add(key);
                occurrences++;
              });
    }
    return known;
  }

  void report(Monitor monitor) {
    if (occurrences > 0) {
      monitor.warn(
          "skipped "
              + occurrences
              + (occurrences == 1 ? " use" : " uses")
              + " of "
              + unknown.size()
              + (unknown.size() == 1 ? " sense key" : " sense keys")
              + " that WordNet 3.0 does not know, such as "
              + Markup.quote(unknown.first()));
    }
  }
}
