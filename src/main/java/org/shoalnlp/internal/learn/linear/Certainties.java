package org.shoalnlp.internal.learn.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.SettingException;

/**
 * The situations in which a finished model all but always decided alike. There one lookup takes the
 * place of all its features. A situation is a hash of a few things that the model looks at.
 */
public final class Certainties {
  public static final Certainties NONE = new Certainties(new long[0], new int[0]);

  /** In place of a decision, where the model has to be asked. */
  public static final int OPEN = -1;

  private final long[] situations;
  private final int[] decisions;
  private final KeyIndex index;

  private Certainties(long[] situations, int[] decisions) {
    this.situations = situations;
    this.decisions = decisions;
    index = KeyIndex.mapping(situations, Arrays.stream(decisions).map(own -> own + 1).toArray());
  }

  /** The decision in the first of two situations that has one, or {@link #OPEN}. */
  public int in(long broad, long narrow) {
    int found = index.find(broad);
    return (found != 0 ? found : index.find(narrow)) - 1;
  }

  /** The user's limit on the chance that a shortcut changes a decision. 0 asks for none. */
  public static double risk(Settings settings) {
    double risk = settings.real("shortcuts", 0);
    if (risk >= 0.5) {
      throw new SettingException("shortcuts is the chance of another decision, and below 0.5");
    }
    return risk;
  }

  /** Notes what a model decides while it runs over some text. */
  public static final class Counter {
    /** With this, a situation that was seldom met is not trusted. */
    private static final double FIRST_DOUBT = 0.1;

    private final KeyIndex index = new KeyIndex();

    // By a situation's number: its first decision, its count, and how much speaks against that.
    private int[] decisions = new int[1];
    private int[] counts = new int[1];
    private float[] doubts = new float[1];

    /** {@code probability} is the model's for this decision. */
    public void add(long broad, long narrow, int decision, double probability) {
      add(broad, decision, probability);
      add(narrow, decision, probability);
    }

    private void add(long situation, int decision, double probability) {
      int id = index.add(situation);
      if (id == counts.length) {
        decisions = Arrays.copyOf(decisions, 2 * id);
        counts = Arrays.copyOf(counts, 2 * id);
        doubts = Arrays.copyOf(doubts, 2 * id);
      }
      decisions[id] = counts[id]++ == 0 ? decision : decisions[id];
      doubts[id] += (float) (decision == decisions[id] ? 1 - probability : 1);
    }

    /** Keeps the situations in which any other decision has at most this chance. */
    public Certainties finish(double risk) {
      long[] keys = index.keys();
      int[] kept =
          IntStream.range(1, keys.length)
              .filter(id -> doubts[id] + FIRST_DOUBT <= risk * counts[id])
              .toArray();
      return new Certainties(
          Arrays.stream(kept).mapToLong(id -> keys[id]).toArray(),
          Arrays.stream(kept).map(id -> decisions[id]).toArray());
    }
  }

  public void write(ModelOutput out) {
    KeyIndex.writeKeys(situations, out);
    out.ints(decisions);
  }

  /**
   * They end a model, and an older one ends before them. Each decision is below {@code choices}.
   */
  public static Certainties read(ModelInput in, int choices) {
    if (in.version() < 3 || in.isExhausted()) {
      return NONE;
    }
    long[] situations = KeyIndex.readKeys(in);
    int[] decisions = in.ints();
    in.require(
        decisions.length == situations.length
            && Arrays.stream(decisions).allMatch(decision -> decision >= 0 && decision < choices));
    return new Certainties(situations, decisions);
  }
}
