package org.shoalnlp.internal.layer.segment;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.Forms;

/**
 * How the words of a language are written, counted from text without labels. A capital on a word
 * that is mostly in lower case is a sign that a sentence starts, where a capital on a name is none.
 * And a word that nearly always has a period after it is an abbreviation.
 */
public final class WordHabits {
  private static final int LEAST_COUNT = 4;

  /** Rare names say little more than unknown words do, and would double the size. */
  private static final int LEAST_SHARE_OF_NAME = 1_000_000;

  /** A word plainly starts sentences if at least one in so many starts with it. */
  private static final int LEAST_SHARE_OF_STARTER = 2500;

  private static final int NAME = 2;
  private static final int COMMON = 5;
  private static final int PLAIN_STARTER = 3;

  private final long[] keys;

  /**
   * By key, its casing in three bits, and how it starts sentences and takes periods in two each.
   */
  private final int[] habits;

  private final KeyIndex index;

  private static final class Uses {
    int all;
    int lower;
    int capitalInside;
    int capitalAtStart;
    int beforePeriod;

    int habit(long words, long starts) {
      boolean isCommon = lower >= 2 * capitalInside;
      if (all < LEAST_COUNT || (!isCommon && all < words / LEAST_SHARE_OF_NAME)) {
        return 0;
      }
      int casing =
          lower + capitalInside == 0
              ? 1
              : isCommon
                  ? (lower >= 8 * capitalInside ? COMMON : 4)
                  : capitalInside < 4 * lower ? 3 : NAME;
      int starting =
          capitalAtStart >= 3 * capitalInside + 3
              ? (capitalAtStart >= starts / LEAST_SHARE_OF_STARTER ? PLAIN_STARTER : 2)
              : 3 * capitalAtStart > capitalInside ? 1 : 0;
      int periods = 10 * beforePeriod >= 8 * all ? 2 : 2 * beforePeriod >= all ? 1 : 0;
      return casing | starting << 3 | periods << 5;
    }
  }

  private WordHabits(long[] keys, int[] habits) {
    this.keys = keys;
    this.habits = habits;
    index = KeyIndex.mapping(keys, habits);
  }

  public static WordHabits count(Stream<String> texts) {
    Map<Long, Uses> uses = new HashMap<>();
    texts.flatMap(String::lines).forEach(line -> count(line, uses));
    long words = uses.values().stream().mapToLong(use -> use.all).sum();
    long starts = uses.values().stream().mapToLong(use -> use.capitalAtStart).sum();
    Map<Long, Integer> habits = new TreeMap<>();
    uses.forEach((key, use) -> habits.put(key, use.habit(words, starts)));
    habits.values().removeIf(habit -> habit == 0);
    return new WordHabits(
        habits.keySet().stream().mapToLong(key -> key).toArray(),
        habits.values().stream().mapToInt(habit -> habit).toArray());
  }

  private static void count(String line, Map<Long, Uses> uses) {
    boolean inside = false;
    boolean atStart = true;
    for (String run : line.split(" ", -1)) {
      int end = 0;
      while (end < run.length() && Character.isLetter(run.charAt(end))) {
        end++;
      }
      if (end > 0 && run.length() - end <= 2) {
        Uses use = uses.computeIfAbsent(key(run.substring(0, end)), key -> new Uses());
        boolean capital = Forms.isCapitalized(run);
        use.all++;
        use.lower += capital ? 0 : 1;
        use.capitalInside += capital && inside ? 1 : 0;
        use.capitalAtStart += capital && atStart ? 1 : 0;
        use.beforePeriod += run.startsWith(".", end) ? 1 : 0;
      }
      // After a short word, a period may be that of an abbreviation.
      atStart = end > 4 && run.length() == end + 1 && ".!?".indexOf(run.charAt(end)) >= 0;
      inside = end > 0 && (end == run.length() || run.endsWith(","));
    }
  }

  /** An index holds only the top bits of a key. */
  private static long key(String word) {
    return Hashes.mix(Hashes.lower(word), 0) & ~(long) KeyIndex.MAX_ID;
  }

  /** A word's habits in any letter case, or 0 for an unknown word. */
  int of(String word) {
    return index.find(key(word));
  }

  /** From 2 for a name to 5 for a word that has a capital only at the start of a sentence. */
  static int casing(int habits) {
    return habits & 7;
  }

  static int starting(int habits) {
    return habits >> 3 & 3;
  }

  static int periods(int habits) {
    return habits >> 5;
  }

  /** Whether a word seldom has a capital inside a sentence. */
  public boolean isCommon(String word) {
    return casing(of(word)) == COMMON;
  }

  /** Whether a word is unknown, or nearly always has a capital. */
  public boolean isName(String word) {
    return casing(of(word)) <= NAME;
  }

  /** Whether a word, as it is written, is one such as "The". */
  boolean startsSentence(String word) {
    return word.length() > 1 && Forms.isCapitalized(word) && starting(of(word)) == PLAIN_STARTER;
  }

  public void write(ModelOutput out) {
    KeyIndex.writeKeys(keys, out);
    Arrays.stream(habits).forEach(out::count);
  }

  public static WordHabits read(ModelInput in) {
    long[] keys = KeyIndex.readKeys(in);
    int[] habits = new int[keys.length];
    Arrays.setAll(habits, i -> in.below(1 << 7));
    return new WordHabits(keys, habits);
  }
}
