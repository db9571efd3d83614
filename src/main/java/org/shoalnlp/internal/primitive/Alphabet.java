package org.shoalnlp.internal.primitive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers strings from 0 in the order they are first added. */
public final class Alphabet {
  private final Map<String, Integer> ids = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  public static Alphabet of(Collection<String> names) {
    Alphabet alphabet = new Alphabet();
    names.forEach(alphabet::add);
    return alphabet;
  }

  public int add(String name) {
    Integer known = ids.get(name);
    if (known != null) {
      return known;
    }
    ids.put(name, names.size());
    names.add(name);
    return names.size() - 1;
  }

  public int[] addAll(String[] sequence) {
    return Arrays.stream(sequence).mapToInt(this::add).toArray();
  }

  /** The number of a name, or -1. */
  public int find(String name) {
    Integer known = ids.get(name);
    return known == null ? -1 : known;
  }

  public String name(int id) {
    return names.get(id);
  }

  public String[] names(int[] sequence) {
    String[] result = new String[sequence.length];
    for (int i = 0; i < sequence.length; i++) {
      result[i] = names.get(sequence[i]);
    }
    return result;
  }

  public List<String> names() {
    return Collections.unmodifiableList(names);
  }

  public int size() {
    return names.size();
  }
}
