package org.shoalnlp.internal.layer.clause;

import java.util.ArrayList;
import java.util.List;
import org.shoalnlp.internal.learn.linear.FeatureSet;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.primitive.Hashes;

/** The features of a clause as a whole. Those of its two gaps are scored apart. */
final class SpanFeatures {
  // The numbers of the bags of values, which no feature set may take.
  private static final int LANDMARK_GRAMS = 63;
  private static final int LANDMARK_GRAMS_BY_OPENING = 64;
  private static final int UNIT_GRAMS = 65;
  private static final int CHILDREN = 66;

  /** What a clause inside counts as. */
  private static final long CLAUSE = 2;

  private final Gap start;
  private final Gap end;
  private final List<ClauseNode> children;
  private final FeatureSet.Values<SpanValue> values = new FeatureSet.Values<>(SpanValue.COUNT);

  // What the clause has at its own level.
  private final List<Long> units = new ArrayList<>();
  private final List<Long> landmarks = new ArrayList<>();
  private int finite;
  private int verbs;
  private long verbHead;

  private SpanFeatures(ClauseNode clause, Outline outline) {
    start = clause.start();
    end = clause.end();
    children = clause.children();
    int at = start.at;
    for (ClauseNode child : children) {
      addUnits(outline, at, child.start().at);
      Outline.Unit first = child.start().after;
      long kind = Hashes.mix(CLAUSE, first.landmark() ? first.kind() : 0);
      units.add(kind);
      landmarks.add(kind);
      at = child.end().at;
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
        values
            .set(SpanValue.VERB_HEAD, verbHead)
            .set(SpanValue.VERB_KIND, unit.kind())
            .set(SpanValue.SUBJECT, fromEnd(units, 0));
      }
      finite += unit.verb() / 2;
      units.add(unit.kind());
      if (unit.landmark()) {
        landmarks.add(unit.kind());
      }
    }
  }

  static Features of(FeatureSet<SpanValue> set, ClauseNode clause, Candidates candidates) {
    SpanFeatures span = new SpanFeatures(clause, candidates.outline);
    long opening = span.start.after.landmark() ? span.start.word(0) : span.start.after.kind();
    span.describeInside();
    span.describeEdges(candidates);
    span.describeOutside();
    Features features = set.of(1, span.values.set(SpanValue.OPENING, opening));
    putGrams(features, LANDMARK_GRAMS, span.landmarks, 0);
    putGrams(features, LANDMARK_GRAMS_BY_OPENING, span.landmarks, opening);
    putGrams(features, UNIT_GRAMS, span.units, 0);
    span.putChildren(features, opening);
    return features;
  }

  private void describeInside() {
    boolean sharesStart = !children.isEmpty() && children.get(0).start().at == start.at;
    boolean sharesEnd = !children.isEmpty() && children.get(children.size() - 1).end().at == end.at;
    values
        .set(
            SpanValue.SHAPE,
            Hashes.mix(Math.min(children.size(), 3), sharesStart ? 1 : 0, sharesEnd ? 1 : 0))
        .set(SpanValue.PATTERN, prefix(landmarks, 12))
        .set(SpanValue.SHORT_PATTERN, prefix(landmarks, 3))
        .set(SpanValue.UNITS2, prefix(units, 2))
        .set(SpanValue.UNITS3, prefix(units, 3))
        .set(SpanValue.UNITS4, prefix(units, 4))
        .set(SpanValue.UNITS14, prefix(units, 14))
        .set(SpanValue.LAST, fromEnd(units, 0))
        .set(SpanValue.SECOND_LAST, fromEnd(units, 1))
        .set(SpanValue.THIRD_LAST, fromEnd(units, 2))
        .set(SpanValue.VERBS, Hashes.mix(Math.min(finite, 3), Math.min(verbs, 3)))
        .set(SpanValue.FIRST_VERB_TAG, start.right.verb().headTag());
  }

  private void describeEdges(Candidates candidates) {
    int startLevel = candidates.startLevels[start.at];
    int endLevel = candidates.endLevels[end.at];
    Outline outline = candidates.outline;
    values
        .set(SpanValue.START_LEVEL, startLevel)
        .set(SpanValue.END_LEVEL, endLevel)
        .set(SpanValue.ROUGH_START_LEVEL, startLevel / 2)
        .set(SpanValue.ROUGH_END_LEVEL, endLevel / 2)
        .set(
            SpanValue.LENGTH,
            Features.bucket(outline.unitOf(end.at - 1) - outline.unitOf(start.at)))
        .set(SpanValue.WORD_BEFORE, start.word(-1))
        .set(SpanValue.FIRST_WORD, start.word(0))
        .set(SpanValue.WORD_AFTER, end.word(0))
        .set(SpanValue.TAG_BEFORE, start.tag(-1))
        .set(SpanValue.FIRST_TAG, start.tag(0))
        .set(SpanValue.LAST_TAG, end.tag(-1))
        .set(SpanValue.TAG_AFTER, end.tag(0))
        .set(SpanValue.BEFORE, start.before.kind())
        .set(SpanValue.BEFORE2, start.kinds(-2, -1))
        .set(SpanValue.ACROSS_START, start.kinds(-1, 0))
        .set(SpanValue.AFTER, end.after.kind())
        .set(SpanValue.AFTER2, end.kinds(0, 1))
        .set(SpanValue.AFTER3, end.kinds(0, 2));
  }

  private void describeOutside() {
    Outline.Side left = start.left;
    Outline.Side right = end.right;
    values
        .set(SpanValue.LEFT1, left.landmarks()[0])
        .set(SpanValue.LEFT2, left.landmarks()[1])
        .set(SpanValue.LEFT3, left.landmarks()[2])
        .set(SpanValue.LEFT_FINITE, left.finiteVerbs())
        .set(SpanValue.LEFT_VERB_HEAD, left.verb().head())
        .set(SpanValue.LEFT_VERB_KIND, left.verb().kind())
        .set(SpanValue.LEFT_VERB_DISTANCE, left.verbDistance())
        .set(SpanValue.RIGHT1, right.landmarks()[0])
        .set(SpanValue.RIGHT2, right.landmarks()[1])
        .set(SpanValue.RIGHT3, right.landmarks()[2])
        .set(SpanValue.RIGHT_FINITE, right.finiteVerbs())
        .set(SpanValue.RIGHT_VERB_HEAD, right.verb().head())
        .set(SpanValue.RIGHT_VERB_KIND, right.verb().kind())
        .set(SpanValue.RIGHT_VERB_DISTANCE, right.verbDistance())
        .set(SpanValue.RIGHT_VERB_TAG, right.verb().headTag());
  }

  private static long fromEnd(List<Long> sequence, int place) {
    return place < sequence.size() ? sequence.get(sequence.size() - 1 - place) : 0;
  }

  private static long prefix(List<Long> sequence, int length) {
    long hash = 0;
    for (int i = 0; i < Math.min(length, sequence.size()); i++) {
      hash = Hashes.mix(hash, sequence.get(i));
    }
    return hash;
  }

  /** Each pair and each triple in a sequence, its two ends included. */
  private static void putGrams(Features features, int number, List<Long> sequence, long context) {
    for (int i = 0; i <= sequence.size(); i++) {
      long pair = Hashes.mix(context, i == 0 ? 0 : fromEnd(sequence, i - 1), fromEnd(sequence, i));
      features.put(number, pair).put(number, pair, fromEnd(sequence, i + 1));
    }
  }

  private void putChildren(Features features, long opening) {
    for (ClauseNode child : children) {
      Gap first = child.start();
      long place = Hashes.mix(first.at == start.at ? 1 : 0, child.end().at == end.at ? 1 : 0);
      features
          .put(CHILDREN, place, first.word(0), verbHead)
          .put(CHILDREN, place + 1, first.kinds(-1, 0), opening)
          .put(CHILDREN, place + 2, first.kinds(-1, 0), child.end().kinds(0, 1))
          .put(CHILDREN, place + 3, first.word(-1), first.word(0));
    }
  }
}
