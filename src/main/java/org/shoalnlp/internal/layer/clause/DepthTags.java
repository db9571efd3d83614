package org.shoalnlp.internal.layer.clause;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.Spans;

/** Molina and Pla's clause tags, whose brackets are numbered by depth, and their repair rules. */
final class DepthTags {
  private DepthTags() {}

  /** Tags such as {@code (S1*}, {@code *1} and {@code *S3)S2)}. */
  static String[] encode(List<Span> clauses, int length) {
    int[] starts = new int[length];
    int[] ends = new int[length];
    for (Span clause : clauses) {
      starts[clause.begin()]++;
      ends[clause.end() - 1]++;
    }
    String[] tags = new String[length];
    for (int i = 0, depth = 0; i < length; i++) {
      StringBuilder tag = new StringBuilder();
      for (int n = 0; n < starts[i]; n++) {
        tag.append("(S").append(++depth);
      }
      tag.append('*').append(starts[i] + ends[i] == 0 ? String.valueOf(depth) : "");
      for (int n = 0; n < ends[i]; n++) {
        tag.append('S').append(depth--).append(')');
      }
      tags[i] = tag.toString();
    }
    return tags;
  }

  /**
   * Reads any sequence of tags as nested clauses; {@code dot} is where the final punctuation
   * starts.
   */
  static List<Span> decode(String[] tags, int dot) {
    int length = tags.length;
    Set<Span> clauses = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>();
    List<Integer> finalEnds = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      for (char c : tags[i].toCharArray()) {
        if (c == '(') {
          open.push(i);
        } else if (c == ')' && i == length - 1) {
          finalEnds.add(length);
        } else if (c == ')') {
          // Rule 2: a start that is missing goes to the first word.
          clauses.add(new Span(open.isEmpty() ? 0 : open.pop(), i + 1, ClauseModel.LABEL));
        }
      }
    }
    // Rule 1: ends that are missing go to the last word before the dot.
    while (open.size() > Math.max(1, finalEnds.size())
        || (!open.isEmpty() && finalEnds.isEmpty() && open.getFirst() > 0)) {
      int begin = open.pop();
      clauses.add(new Span(begin, begin < dot ? dot : length, ClauseModel.LABEL));
    }
    open.forEach(begin -> clauses.add(new Span(begin, length, ClauseModel.LABEL)));
    // Rule 3: the sentence starts and ends with a boundary.
    if (length > 0
        && (clauses.stream().noneMatch(clause -> clause.begin() == 0)
            || clauses.stream().noneMatch(clause -> clause.end() == length)
            || finalEnds.size() > open.size())) {
      clauses.add(new Span(0, length, ClauseModel.LABEL));
    }
    return Spans.nested(new ArrayList<>(clauses));
  }
}
