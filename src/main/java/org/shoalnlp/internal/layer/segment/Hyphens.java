package org.shoalnlp.internal.layer.segment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.text.Forms;

/** What becomes of an English word with a hyphen. */
public enum Hyphens {
  /** It is one token, as in the Penn Treebank. */
  KEEP,
  /** It is cut as in the English treebanks of Universal Dependencies. */
  SPLIT;

  public static Hyphens named(String name) {
    List<String> names = Arrays.stream(values()).map(value -> Forms.lower(value.name())).toList();
    if (!names.contains(name)) {
      throw SettingException.unknown("treatment of hyphens", name, names);
    }
    return valueOf(name.toUpperCase(Locale.ROOT));
  }
}
