package org.shoalnlp.internal.layer.clause;

import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.primitive.Hashes;

/** The place before a word, or after the last, where clauses may start and end. */
final class Gap {
  final int at;
  final Outline.Side left;
  final Outline.Side right;
  final Outline.Unit before;
  final Outline.Unit after;
  private final Outline outline;

  Gap(Outline outline, int at) {
    this.outline = outline;
    this.at = at;
    left = outline.side(outline.unitOf(at - 1), -1);
    right = outline.side(outline.unitOf(at), 1);
    before = unit(-1);
    after = unit(0);
  }

  /** Units are counted from the gap: -1 is the one before it, and 0 the one after. */
  Outline.Unit unit(int offset) {
    return outline.unit(
        offset < 0 ? outline.unitOf(at - 1) + offset + 1 : outline.unitOf(at) + offset);
  }

  long word(int offset) {
    return outline.word(at + offset);
  }

  long tag(int offset) {
    return outline.tag(at + offset);
  }

  long kinds(int from, int to) {
    long hash = 0;
    for (int offset = from; offset <= to; offset++) {
      hash = Hashes.mix(hash, unit(offset).kind());
    }
    return hash;
  }

  Features features(int group) {
    Features f = new Features(group);
    long here = Hashes.mix(kinds(-1, 0), before.end() > at ? 1 : 0);
    putWindows(f, here);
    putPairs(f, here);
    putLandmarks(f, here);
    putVerbs(f, here);
    return f;
  }

  /** Numbers 1 to 38: single words and units near the gap, and then runs of their kinds. */
  private void putWindows(Features f, long here) {
    for (int i = -2, first = 1; i <= 1; i++, first += 4) {
      f.put(first, word(i))
          .put(first + 1, tag(i))
          .put(first + 2, unit(i).head(), unit(i).kind())
          .put(first + 3, unit(i).head(), here);
    }
    for (int i = -3, first = 17; i <= 1; i++, first += 2) {
      f.put(first, tag(i), tag(i + 1)).put(first + 1, kinds(i, i + 1));
    }
    for (int i = -3, first = 27; i <= 0; i++, first += 3) {
      f.put(first, tag(i), tag(i + 1), tag(i + 2))
          .put(first + 1, kinds(i, i + 2))
          .put(first + 2, kinds(i, i + 3));
    }
  }

  private void putPairs(Features f, long here) {
    long chunkTags = Hashes.mix(outline.chunkTag(at - 1), outline.chunkTag(at));
    f.put(39, chunkTags)
        .put(40, chunkTags, tag(-1), tag(0))
        .put(41, word(-1), word(0))
        .put(42, word(-1), tag(0))
        .put(43, tag(-1), word(0))
        .put(44, word(0), word(1))
        .put(45, word(-2), word(-1))
        .put(46, word(-1), kinds(0, 1))
        .put(47, word(0), kinds(0, 2))
        .put(48, word(-1), kinds(-2, 1))
        .put(49, word(0), kinds(-2, 0))
        .put(50, word(1), kinds(-1, 1))
        .put(51, kinds(-2, 2))
        .put(52, kinds(0, 4))
        .put(53, before.headTag(), after.headTag(), here);
  }

  /** Numbers 54 to 68. */
  private void putLandmarks(Features f, long here) {
    for (int n = 0, first = 54; n < 4; n++, first += 3) {
      f.put(first, here, left.landmarks()[n])
          .put(first + 1, here, right.landmarks()[n])
          .put(first + 2, here, left.landmarks()[n / 2], right.landmarks()[n % 2 + 1]);
    }
    f.put(66, word(0), right.landmarks()[1])
        .put(67, word(-1), right.landmarks()[1])
        .put(68, word(0), left.landmarks()[1]);
  }

  private void putVerbs(Features f, long here) {
    f.put(69, here, left.finiteVerbs(), right.finiteVerbs())
        .put(70, here, right.verb().kind(), right.verbDistance())
        .put(71, here, left.verb().kind(), left.verbDistance())
        .put(72, here, left.verb().head())
        .put(73, here, right.verb().head())
        .put(74, left.verb().head(), left.verbDistance(), right.landmarks()[0])
        .put(75, word(0), right.verb().kind(), right.verbDistance())
        .put(76, here, left.verb().headTag(), right.verb().headTag())
        .put(
            77,
            Hashes.mix(here, after.headTag()),
            outline.tag(right.verb().begin()),
            right.verbDistance());
  }
}
