package org.shoalnlp.internal.primitive;

import org.shoalnlp.ShoalException;

/** The sizes past which input is split or refused. docs/formats.md states them for users. */
public final class Limits {
  /** Characters in a line of a line-based format. Raw text has no such limit. */
  public static final int LINE = 1_000_000;

  /** Characters in a row of a table or in a text of a JSON file. */
  public static final int RECORD = 10_000_000;

  /** Characters in what is parsed whole: HTML, Markdown, an e-mail, or one record of JSON. */
  public static final int PAGE = 50_000_000;

  /** Tokens in a sentence that the input has already cut into tokens. */
  public static final int SENTENCE = 10_000;

  /** Running text without a sentence end is split after this many tokens. */
  public static final int RUNNING_SENTENCE = 400;

  /** Characters in a token. In raw text a longer run is split. */
  public static final int TOKEN = 4_096;

  /** Levels of a tree or of nested clauses. */
  public static final int DEPTH = 2_000;

  /** A file is cut into documents of about this many characters. */
  public static final int DOCUMENT = 100_000;

  /** Bytes in a model, packed or unpacked. */
  public static final int MODEL = 1 << 30;

  /** Distinct labels in a sequence model. */
  public static final int LABELS = 1_000;

  private Limits() {}

  /** Refuses training data with too many labels; {@code advice} ends the message. */
  public static void requireLabels(int count, String advice) {
    if (count > LABELS) {
      throw new ShoalException(
          "the training data has more than " + LABELS + " different labels" + advice);
    }
  }
}
