package org.shoalnlp.internal.primitive;

/** How many items the gold data has, how many were found, and how many of those are right. */
public final class Counts {
  private long gold;
  private long found;
  private long correct;

  public void add(long moreGold, long moreFound, long moreCorrect) {
    gold += moreGold;
    found += moreFound;
    correct += moreCorrect;
  }

  public void add(Counts other) {
    add(other.gold, other.found, other.correct);
  }

  public long gold() {
    return gold;
  }

  public long found() {
    return found;
  }

  public long correct() {
    return correct;
  }

  public double precision() {
    return percent(correct, found);
  }

  public double recall() {
    return percent(correct, gold);
  }

  public double f1() {
    return percent(2 * correct, gold + found);
  }

  private static double percent(long part, long whole) {
    return whole == 0 ? 0 : 100.0 * part / whole;
  }
}
