package org.shoalnlp.internal.text;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Hashes;

/** The parts of speech of Universal Dependencies. */
public enum UniversalTag {
  ADJ,
  ADP,
  ADV,
  AUX,
  CCONJ,
  DET,
  INTJ,
  NOUN,
  NUM,
  PART,
  PRON,
  PROPN,
  PUNCT,
  SCONJ,
  SYM,
  VERB,
  X;

  private static final Map<String, UniversalTag> BY_NAME = new HashMap<>();

  static {
    for (UniversalTag tag : values()) {
      BY_NAME.put(tag.name(), tag);
    }
  }

  private final long hash = Hashes.of(name());

  /** Null for any other tag. */
  public static @Nullable UniversalTag named(String name) {
    return BY_NAME.get(name);
  }

  public long hash() {
    return hash;
  }

  public boolean isVerbal() {
    return this == VERB || this == AUX;
  }

  public boolean isNoun() {
    return this == NOUN || this == PROPN;
  }

  public boolean isNominal() {
    return isNoun() || this == PRON;
  }
}
