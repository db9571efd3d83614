package org.shoalnlp.internal.layer.language;

import org.shoalnlp.internal.primitive.RecentValues;
import org.shoalnlp.internal.text.TagSet;

/** A language without a class of its own. Its models are the user's. */
record OtherLanguage(String code, TagSet tagSet) implements Language {
  /** The codes come from users' documents, so only the recent ones are kept. */
  private static final RecentValues<OtherLanguage> KNOWN =
      new RecentValues<>(4, code -> new OtherLanguage(code, TagSet.ofDkpro(code)));

  static Language of(String code) {
    return KNOWN.get(code);
  }

  @Override
  public String name() {
    return "'" + code + "'";
  }

  /** English's rules are the nearest there are for a text with spaces between its words. */
  @Override
  public Segmentation segmentation() {
    return English.INSTANCE;
  }
}
