package org.shoalnlp.internal.layer.clause;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.primitive.Hashes;

/** A clause with the clauses directly inside it. */
record Nest(Gap start, Gap end, List<Nest> children) {
  private static final long CLAUSE = 2;

  Span span() {
    return new Span(start.at, end.at, ClauseModel.LABEL);
  }

  /** This clause and all within it, outer ones first. */
  Stream<Nest> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Nest::all));
  }

  /** What the clause has at its own level, where each child counts as one element. */
  private final class Contents {
    final List<Long> kinds = new ArrayList<>();
    final List<Long> landmarks = new ArrayList<>();
    int finite;
    int verbs;
    long verbHead;
    long verbKind;
    long subject;

    Contents(Outline outline) {
      int at = start.at;
      for (Nest child : children) {
        addUnits(outline, at, child.start.at);
        long kind = Hashes.mix(CLAUSE, child.start.after.landmark() ? child.start.after.kind() : 0);
        kinds.add(kind);
        landmarks.add(kind);
        at = child.end.at;
      }
      addUnits(outline, at, end.at);
    }

    private void addUnits(Outline outline, int from, int to) {
      for (int number = outline.unitOf(from);
          from < to && number <= outline.unitOf(to - 1);
          number++) {
        Outline.Unit unit = outline.unit(number);
        if (unit.verb() > 0 && verbs++ == 0) {
          verbHead = unit.head();
          verbKind = unit.kind();
          subject = fromEnd(kinds, 0);
        }
        finite += unit.verb() / 2;
        kinds.add(unit.kind());
        if (unit.landmark()) {
          landmarks.add(unit.kind());
        }
      }
    }
  }

  private static long fromEnd(List<Long> values, int place) {
    return place < values.size() ? values.get(values.size() - 1 - place) : 0;
  }

  private static long prefix(List<Long> values, int length) {
    long hash = 0;
    for (int i = 0; i < Math.min(length, values.size()); i++) {
      hash = Hashes.mix(hash, values.get(i));
    }
    return hash;
  }

  /** The features of the span as a whole. Those of its two gaps are scored apart. */
  Features features(Candidates candidates) {
    Contents in = new Contents(candidates.outline);
    long pattern = prefix(in.landmarks, 12);
    long opening = start.after.landmark() ? start.word(0) : start.after.kind();
    long outsideLeft = start.before.kind();
    long outsideRight = end.after.kind();
    long verbs = Hashes.mix(Math.min(in.finite, 3), Math.min(in.verbs, 3));
    long last = fromEnd(in.kinds, 0);
    boolean sharesStart = !children.isEmpty() && children.get(0).start.at == start.at;
    boolean sharesEnd = !children.isEmpty() && children.get(children.size() - 1).end.at == end.at;
    long shape = Hashes.mix(Math.min(children.size(), 3), sharesStart ? 1 : 0, sharesEnd ? 1 : 0);
    int startLevel = candidates.startLevels[start.at];
    int endLevel = candidates.endLevels[end.at];
    int length =
        Features.bucket(
            candidates.outline.unitOf(end.at - 1) - candidates.outline.unitOf(start.at));

    Features f = new Features(1);
    f.add(0)
        .add(startLevel)
        .add(endLevel)
        .add(startLevel, shape)
        .add(endLevel, shape)
        .add(startLevel / 2, endLevel / 2, verbs);
    f.add(pattern)
        .add(pattern, opening)
        .add(pattern, outsideLeft)
        .add(pattern, outsideRight)
        .add(pattern, outsideLeft, outsideRight)
        .add(pattern, start.word(-1));
    f.add(prefix(in.kinds, 14))
        .add(prefix(in.kinds, 2), verbs)
        .add(prefix(in.kinds, 3), outsideLeft)
        .add(prefix(in.kinds, 4))
        .add(prefix(in.kinds, 2), start.word(0))
        .add(prefix(in.kinds, 2), start.word(-1));
    f.add(last, outsideRight)
        .add(last, fromEnd(in.kinds, 1), outsideRight)
        .add(last, fromEnd(in.kinds, 1), fromEnd(in.kinds, 2))
        .add(last, end.kinds(0, 1))
        .add(last, end.word(0), verbs);
    f.add(verbs)
        .add(verbs, shape)
        .add(verbs, opening)
        .add(verbs, outsideLeft, opening)
        .add(verbs, shape, outsideLeft, outsideRight)
        .add(shape, opening)
        .add(shape, start.word(-1));
    f.add(in.verbHead, shape)
        .add(in.verbHead, pattern)
        .add(in.verbHead, last, outsideRight)
        .add(in.verbKind, in.subject, opening)
        .add(in.verbKind, in.subject, outsideLeft);
    f.add(length, opening)
        .add(length, outsideRight)
        .add(length, verbs)
        .add(length, outsideLeft, outsideRight);
    f.add(opening, outsideRight)
        .add(opening, end.kinds(0, 1))
        .add(opening, end.word(0))
        .add(start.kinds(-1, 0), end.kinds(0, 1))
        .add(start.kinds(-2, -1), end.kinds(0, 1))
        .add(start.word(-1), end.word(0));
    f.add(start.tag(-1), start.tag(0), end.tag(-1), end.tag(0))
        .add(start.kinds(-1, 0), end.kinds(0, 2));
    for (int n = 0; n < 3; n++) {
      f.add(start.left.landmarks()[n], end.right.landmarks()[n])
          .add(start.left.landmarks()[n], opening, end.right.landmarks()[1])
          .add(prefix(in.landmarks, 3), end.right.landmarks()[n]);
    }
    f.add(start.left.finiteVerbs(), end.right.finiteVerbs(), verbs)
        .add(start.left.finiteVerbs(), end.right.finiteVerbs(), opening, outsideRight);
    f.add(start.left.verb().head(), start.left.verbDistance(), outsideRight)
        .add(end.right.verb().head(), end.right.verbDistance(), outsideLeft);
    f.add(in.verbKind, end.right.verb().kind(), start.left.verb().kind(), outsideRight)
        .add(start.right.verb().headTag(), end.right.verb().headTag(), end.kinds(0, 1));
    addGrams(f, in.landmarks, 0);
    addGrams(f, in.landmarks, opening);
    addGrams(f, in.kinds, 0);
    addChildren(f, in, opening);
    return f;
  }

  private static void addGrams(Features f, List<Long> sequence, long context) {
    f.bag();
    for (int i = 0; i <= sequence.size(); i++) {
      long pair = Hashes.mix(context, i == 0 ? 0 : fromEnd(sequence, i - 1), fromEnd(sequence, i));
      f.also(pair).also(Hashes.mix(pair, fromEnd(sequence, i + 1)));
    }
  }

  private void addChildren(Features f, Contents in, long opening) {
    f.bag();
    for (Nest child : children) {
      long place = Hashes.mix(child.start.at == start.at ? 1 : 0, child.end.at == end.at ? 1 : 0);
      f.also(Hashes.mix(place, child.start.word(0), in.verbHead))
          .also(Hashes.mix(place + 1, child.start.kinds(-1, 0), opening));
      f.also(Hashes.mix(place + 2, child.start.kinds(-1, 0), child.end.kinds(0, 1)))
          .also(Hashes.mix(place + 3, child.start.word(-1), child.start.word(0)));
    }
  }
}
