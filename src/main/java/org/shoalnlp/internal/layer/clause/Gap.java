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
    long chunkTags = Hashes.mix(outline.chunkTag(at - 1), outline.chunkTag(at));
    long here = Hashes.mix(kinds(-1, 0), before.end() > at ? 1 : 0);
    for (int i = -2; i <= 1; i++) {
      f.add(word(i)).add(tag(i)).add(unit(i).head(), unit(i).kind()).add(unit(i).head(), here);
    }
    for (int i = -3; i <= 1; i++) {
      f.add(tag(i), tag(i + 1)).add(kinds(i, i + 1));
    }
    for (int i = -3; i <= 0; i++) {
      f.add(tag(i), tag(i + 1), tag(i + 2)).add(kinds(i, i + 2)).add(kinds(i, i + 3));
    }
    f.add(chunkTags)
        .add(chunkTags, tag(-1), tag(0))
        .add(word(-1), word(0))
        .add(word(-1), tag(0))
        .add(tag(-1), word(0));
    f.add(word(0), word(1))
        .add(word(-2), word(-1))
        .add(word(-1), kinds(0, 1))
        .add(word(0), kinds(0, 2))
        .add(word(-1), kinds(-2, 1));
    f.add(word(0), kinds(-2, 0))
        .add(word(1), kinds(-1, 1))
        .add(kinds(-2, 2))
        .add(kinds(0, 4))
        .add(before.headTag(), after.headTag(), here);
    for (int n = 0; n < 4; n++) {
      f.add(here, left.landmarks()[n])
          .add(here, right.landmarks()[n])
          .add(here, left.landmarks()[n / 2], right.landmarks()[n % 2 + 1]);
    }
    f.add(word(0), right.landmarks()[1])
        .add(word(-1), right.landmarks()[1])
        .add(word(0), left.landmarks()[1]);
    f.add(here, left.finiteVerbs(), right.finiteVerbs())
        .add(here, right.verb().kind(), right.verbDistance())
        .add(here, left.verb().kind(), left.verbDistance());
    f.add(here, left.verb().head())
        .add(here, right.verb().head())
        .add(left.verb().head(), left.verbDistance(), right.landmarks()[0]);
    f.add(word(0), right.verb().kind(), right.verbDistance())
        .add(here, left.verb().headTag(), right.verb().headTag());
    return f.add(here, after.headTag(), outline.tag(right.verb().begin()), right.verbDistance());
  }
}
