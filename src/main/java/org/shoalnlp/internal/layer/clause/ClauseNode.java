package org.shoalnlp.internal.layer.clause;

import java.util.List;
import java.util.stream.Stream;
import org.shoalnlp.Span;

/** A clause with the clauses directly inside it. */
record ClauseNode(Gap start, Gap end, List<ClauseNode> children) {
  Span span() {
    return new Span(start.at, end.at, ClauseModel.LABEL);
  }

  /** This clause and all within it, outer ones first. */
  Stream<ClauseNode> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(ClauseNode::all));
  }
}
