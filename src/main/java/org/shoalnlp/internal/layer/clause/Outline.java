package org.shoalnlp.internal.layer.clause;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.shoalnlp.Span;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.TagScheme;

/**
 * A sentence as the clause features see it: hashed words and tags, and its units, which are the
 * chunks and the words between them. Landmarks are the units that hint at clauses: verbs,
 * conjunctions, relative words and punctuation.
 */
final class Outline {
  private static final Set<String> LANDMARK_TAGS =
      Set.of(",", ":", ".", "``", "''", "-LRB-", "-RRB-", "CC", "WDT", "WP", "WP$", "WRB");
  private static final long EDGE = 1;

  final int size;
  private final long[] words;
  private final long[] tags;
  private final long[] chunkTags;
  private final int[] unitOf;
  private final List<Unit> units = new ArrayList<>();

  /** {@code kind} tells the forms of verb apart; {@code verb} is 0, 1 if not finite, or 2. */
  record Unit(int begin, int end, long kind, long head, long headTag, boolean landmark, int verb) {}

  private static final Unit BEYOND = new Unit(0, 0, EDGE, EDGE, EDGE, false, 0);

  Outline(PlainSentence sentence) {
    size = sentence.size();
    String[] plainTags = Forms.tags(sentence.tags());
    words = Hashes.lower(Forms.words(sentence.words()));
    tags = Hashes.of(plainTags);
    chunkTags = Hashes.of(TagScheme.BIOES.encode(sentence.get(CHUNKS), size));
    unitOf = new int[size];
    for (int begin = 0, next = 0; begin < size; ) {
      boolean starts =
          next < sentence.get(CHUNKS).size() && sentence.get(CHUNKS).get(next).begin() == begin;
      Span span =
          starts ? sentence.get(CHUNKS).get(next++) : new Span(begin, begin + 1, plainTags[begin]);
      Arrays.fill(unitOf, begin, span.end(), units.size());
      units.add(describe(span, plainTags));
      begin = span.end();
    }
  }

  private Unit describe(Span span, String[] plainTags) {
    int last = span.end() - 1;
    String kind = span.label();
    int verb = 0;
    boolean landmark = LANDMARK_TAGS.contains(plainTags[span.begin()]) || kind.equals("SBAR");
    if (kind.equals("VP")) {
      String form =
          Arrays.stream(plainTags, span.begin(), span.end())
              .filter(tag -> PennTags.isVerb(tag) || tag.equals("MD") || tag.equals("TO"))
              .findFirst()
              .orElse("");
      verb = form.matches("VBD|VBZ|VBP|MD") ? 2 : 1;
      kind = verb == 2 ? kind : kind + form;
    } else if (plainTags[span.begin()].startsWith("W")) {
      kind = "WH" + kind;
    } else if (plainTags[span.begin()].equals("POS")) {
      kind = "POS";
    }
    return new Unit(
        span.begin(),
        span.end(),
        Hashes.of(kind),
        words[last],
        tags[last],
        landmark || verb > 0,
        verb);
  }

  long word(int i) {
    return i < 0 || i >= size ? EDGE : words[i];
  }

  long tag(int i) {
    return i < 0 || i >= size ? EDGE : tags[i];
  }

  long chunkTag(int i) {
    return i < 0 || i >= size ? EDGE : chunkTags[i];
  }

  int unitOf(int word) {
    return word < 0 ? -1 : word >= size ? units.size() : unitOf[word];
  }

  Unit unit(int number) {
    return number < 0 || number >= units.size() ? BEYOND : units.get(number);
  }

  /** What lies to one side, starting at a unit and going a bounded way. */
  Side side(int from, int step) {
    long[] landmarks = {EDGE, EDGE, EDGE, EDGE, EDGE};
    int found = 0;
    int finite = 0;
    int distance = 0;
    Unit verb = BEYOND;
    for (int at = from, seen = 0; at >= 0 && at < units.size() && seen < 60; at += step, seen++) {
      Unit unit = units.get(at);
      if (unit.landmark && found < landmarks.length) {
        landmarks[found++] = unit.kind;
      }
      if (unit.verb > 0 && verb.verb == 0) {
        verb = unit;
        distance = seen + 1;
      }
      finite += unit.verb / 2;
    }
    for (int i = 1; i < landmarks.length; i++) {
      landmarks[i] = Hashes.mix(landmarks[i - 1], landmarks[i]);
    }
    return new Side(landmarks, Math.min(finite, 3), verb, Features.bucket(distance));
  }

  /** {@code landmarks[n]} hashes the nearest n + 1 of them; the verb is the nearest one. */
  record Side(long[] landmarks, int finiteVerbs, Unit verb, int verbDistance) {}
}
