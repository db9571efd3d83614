package org.shoalnlp.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Lines of the file that a sentence came from, kept for writing it back. No model reads them. */
public final class LinesKey extends Key<List<String>> {
  public LinesKey(String format) {
    super(format, "lines");
  }

  @Override
  List<String> blank(int words) {
    return new ArrayList<>();
  }

  @Override
  boolean isBlank(List<String> lines) {
    return lines.isEmpty();
  }

  @Override
  List<String> copy(List<String> lines) {
    return new ArrayList<>(lines);
  }

  /** They describe the old words, so they stay behind. */
  @Override
  List<String> moved(List<String> lines, Places places) {
    return blank(0);
  }
}
