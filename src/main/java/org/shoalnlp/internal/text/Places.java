package org.shoalnlp.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shoalnlp.Span;

/**
 * Where the words of a sentence go when it is rewritten.
 *
 * @param byOld for each old word its place among the new ones, or {@link #DROPPED}
 * @param size the number of new words
 */
record Places(int[] byOld, int size) {
  static final int DROPPED = -1;

  int of(int old) {
    return byOld[old];
  }

  /** Nothing for a span that has lost all its words, or would begin or end inside a joined one. */
  Optional<Span> of(Span span) {
    int[] kept =
        Arrays.stream(byOld, span.begin(), span.end()).filter(place -> place != DROPPED).toArray();
    return kept.length == 0 || isJoint(span.begin()) || isJoint(span.end())
        ? Optional.empty()
        : Optional.of(new Span(kept[0], kept[kept.length - 1] + 1, span.label()));
  }

  List<Span> of(List<Span> spans) {
    List<Span> moved = new ArrayList<>();
    spans.forEach(span -> of(span).ifPresent(moved::add));
    return moved;
  }

  /** Whether an old word is kept, and not joined to another. */
  boolean isAlone(int old) {
    return byOld[old] != DROPPED && !isJoint(old) && !isJoint(old + 1);
  }

  /** Whether the gap before an old word now lies inside a word. */
  private boolean isJoint(int gap) {
    return gap > 0 && gap < byOld.length && byOld[gap] != DROPPED && byOld[gap] == byOld[gap - 1];
  }
}
