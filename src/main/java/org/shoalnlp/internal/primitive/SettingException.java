package org.shoalnlp.internal.primitive;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.shoalnlp.ShoalException;

/** A wrong option or parameter, as opposed to wrong data. */
public final class SettingException extends ShoalException {
  private static final long serialVersionUID = 1L;

  public SettingException(String message) {
    super(message);
  }

  /** Refuses a name, and offers the nearest known one or else all of them. */
  public static SettingException unknown(String kind, String name, Collection<String> known) {
    String advice =
        known.stream()
            .filter(other -> distance(name, other) <= Math.min(3, (name.length() + 1) / 3))
            .min(Comparator.comparingInt(other -> distance(name, other)))
            .map(nearest -> "did you mean '" + nearest + "'?")
            .orElse(known.isEmpty() ? "there are none" : "choose from " + String.join(", ", known));
    return new SettingException("unknown " + kind + " '" + name + "'; " + advice);
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int change = diagonal + (a.regionMatches(true, i - 1, b, j - 1, 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(change, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
