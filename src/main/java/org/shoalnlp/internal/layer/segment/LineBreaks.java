package org.shoalnlp.internal.layer.segment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.text.Forms;

/** What a single line break means. A blank line always ends a sentence. */
public enum LineBreaks {
  /** It ends a heading, an item of a list or a field, and joins the lines of wrapped prose. */
  AUTO,
  /** It always ends a sentence. */
  SENTENCE,
  /** It is only a space. */
  SPACE;

  public static LineBreaks named(String name) {
    List<String> names = Arrays.stream(values()).map(value -> Forms.lower(value.name())).toList();
    if (!names.contains(name)) {
      throw SettingException.unknown("meaning of a line break", name, names);
    }
    return valueOf(name.toUpperCase(Locale.ROOT));
  }
}
