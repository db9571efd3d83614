package org.shoalnlp.internal.text;

import java.util.Arrays;

/** A value for each word, with the empty string for none. */
public final class WordKey extends Key<String[]> {
  /** What the values are, which decides how they are shown. */
  public enum Kind {
    /** A short label, which stands beside its word. */
    TAG,
    /** Another form of the word, which can stand in its place. */
    SPELLING,
    /** A longer text that only some words have, which gets a line or a row of its own. */
    DESCRIPTION
  }

  private final String member;
  private final Kind kind;

  /** {@code member} is the value's name in a token's JSON. */
  public WordKey(String layer, String title, String member, Kind kind) {
    super(layer, title);
    this.member = member;
    this.kind = kind;
  }

  public String member() {
    return member;
  }

  public Kind kind() {
    return kind;
  }

  @Override
  String[] blank(int words) {
    String[] blanks = new String[words];
    Arrays.fill(blanks, "");
    return blanks;
  }

  @Override
  boolean isBlank(String[] values) {
    for (String value : values) {
      if (!value.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  @Override
  String[] copy(String[] values) {
    return values.clone();
  }

  /** A joined word gets no value, since that of no part is right for it. */
  @Override
  String[] moved(String[] values, Places places) {
    String[] moved = blank(places.size());
    for (int old = 0; old < values.length; old++) {
      if (places.isAlone(old)) {
        moved[places.of(old)] = values[old];
      }
    }
    return moved;
  }
}
