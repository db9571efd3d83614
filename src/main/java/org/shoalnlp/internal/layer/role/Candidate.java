package org.shoalnlp.internal.layer.role;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.tree.Node;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.Spans;

/**
 * A subtree that may be an argument, or a piece of one.
 *
 * @param level which of the predicate's ancestors it hangs from
 * @param depth how far below the hanging subtree it lies
 */
record Candidate(Node node, int level, int depth) {
  /** Not an argument. */
  static final String NONE = "-";

  /** Goes on with the argument that the candidate before it is part of. */
  static final String CONTINUES = "+";

  /** Not an argument, but it has some inside. */
  static final String SPLIT = "/";

  static final String VERB_PIECE = "C-V";

  private static final int MOST_DEPTH = 3;

  boolean maySplit() {
    return !node.isWord() && depth < MOST_DEPTH;
  }

  boolean follows(@Nullable Candidate previous) {
    return previous != null && previous.node.end == node.begin;
  }

  List<Candidate> children() {
    return node.children.stream().map(child -> new Candidate(child, level, depth + 1)).toList();
  }

  /** What this candidate is in a gold frame. */
  String goldLabel(Frame frame) {
    for (Span argument : frame.arguments()) {
      if (argument.begin() <= node.begin && node.end <= argument.end()) {
        return argument.label().equals("V")
            ? VERB_PIECE
            : argument.begin() == node.begin ? argument.label() : CONTINUES;
      }
    }
    boolean holdsOne =
        frame.roles().stream()
            .anyMatch(argument -> node.begin < argument.end() && argument.begin() < node.end);
    return holdsOne && maySplit() ? SPLIT : NONE;
  }

  /** Visits candidates in order; where {@code splits} says so, it goes on with the children. */
  static void visit(List<Candidate> candidates, Predicate<Candidate> splits) {
    for (Candidate candidate : candidates) {
      if (splits.test(candidate)) {
        visit(candidate.children(), splits);
      }
    }
  }

  /** The argument spans that labelled candidates spell, with the predicate's own pieces. */
  static List<Span> arguments(List<Candidate> candidates, List<String> labels, Verb verb) {
    List<Span> pieces = new ArrayList<>(List.of(new Span(verb.word, verb.word + 1, "V")));
    for (int i = 0; i < candidates.size(); i++) {
      if (!labels.get(i).equals(NONE)) {
        pieces.add(
            new Span(candidates.get(i).node.begin, candidates.get(i).node.end, labels.get(i)));
      }
    }
    pieces.sort(Spans.OUTER_FIRST);
    List<Span> arguments = new ArrayList<>();
    for (Span piece : pieces) {
      Span last = arguments.isEmpty() ? null : arguments.get(arguments.size() - 1);
      if (last != null
          && last.end() == piece.begin()
          && piece.label().equals(last.label().equals("V") ? VERB_PIECE : CONTINUES)) {
        arguments.set(arguments.size() - 1, new Span(last.begin(), piece.end(), last.label()));
      } else if (!piece.label().equals(CONTINUES)) {
        arguments.add(piece);
      }
    }
    arguments.removeIf(
        span ->
            span.begin() != verb.word
                && span.end() - span.begin() == 1
                && PennTags.isPunctuation(verb.words.tags[span.begin()]));
    // A piece that continues nothing is the argument itself.
    Set<String> given = new HashSet<>(Set.of("V"));
    arguments.stream().map(Span::label).forEach(given::add);
    arguments.replaceAll(
        span ->
            span.label().startsWith("C-")
                    && given.add(span.label().substring(2).replace("-DSP", ""))
                ? new Span(span.begin(), span.end(), span.label().substring(2))
                : span);
    return arguments;
  }
}
