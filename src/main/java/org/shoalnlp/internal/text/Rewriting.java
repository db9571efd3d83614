package org.shoalnlp.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shoalnlp.Span;

/** Copies a sentence with some words dropped, joined or respelled, and carries its layers along. */
public final class Rewriting {
  private static final int DROPPED = -1;

  private final PlainSentence source;

  /** By old word, its place among the new ones. */
  private final int[] places;

  private final List<String> words = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();

  /** Starts with every word dropped. */
  public Rewriting(PlainSentence source) {
    this.source = source;
    places = new int[source.size()];
    Arrays.fill(places, DROPPED);
  }

  /** A copy with the same words and layers. */
  public static PlainSentence copy(PlainSentence sentence) {
    PlainSentence copy = PlainSentence.tagged(sentence.words(), sentence.tags());
    copy.chunks().addAll(sentence.chunks());
    copy.clauses().addAll(sentence.clauses());
    copy.constituents().addAll(sentence.constituents());
    copy.senses().addAll(sentence.senses());
    copy.frames().addAll(sentence.frames());
    return copy;
  }

  /** Adds a word in place of the old ones from {@code begin} up to {@code end}. */
  public void put(int begin, int end, String word, String tag) {
    Arrays.fill(places, begin, end, words.size());
    words.add(word);
    tags.add(tag);
  }

  /** The copy. An annotation that would begin or end inside a joined word is left out. */
  public PlainSentence finish() {
    PlainSentence copy = PlainSentence.tagged(words, tags);
    for (int old = 0; old < places.length; old++) {
      if (isAlone(old)) {
        copy.coarseTags()[places[old]] = source.coarseTags()[old];
        copy.lemmas()[places[old]] = source.lemmas()[old];
      }
    }
    copy.chunks().addAll(moved(source.chunks()));
    copy.clauses().addAll(moved(source.clauses()).stream().distinct().toList());
    copy.constituents().addAll(moved(source.constituents()));
    source.senses().forEach(mark -> addMoved(mark, copy));
    source.frames().forEach(frame -> addMoved(frame, copy));
    copy.setId(source.id());
    return copy;
  }

  private void addMoved(SenseMark mark, PlainSentence copy) {
    for (Span span : moved(List.of(new Span(mark.begin(), mark.end(), "")))) {
      copy.senses()
          .add(
              new SenseMark(
                  span.begin(), span.end(), mark.id(), mark.lemma(), mark.pos(), mark.senses()));
    }
  }

  private void addMoved(Frame frame, PlainSentence copy) {
    List<Span> arguments = moved(frame.arguments());
    if (places[frame.word()] != DROPPED && arguments.size() == frame.arguments().size()) {
      copy.frames().add(new Frame(places[frame.word()], frame.lemma(), frame.roleset(), arguments));
    }
  }

  private boolean isAlone(int old) {
    return places[old] != DROPPED && !isJoint(old) && !isJoint(old + 1);
  }

  /** Whether the gap before an old word now lies inside a word. */
  private boolean isJoint(int gap) {
    return gap > 0
        && gap < places.length
        && places[gap] != DROPPED
        && places[gap] == places[gap - 1];
  }

  private List<Span> moved(List<Span> spans) {
    List<Span> moved = new ArrayList<>();
    for (Span span : spans) {
      int[] kept =
          Arrays.stream(places, span.begin(), span.end())
              .filter(place -> place != DROPPED)
              .toArray();
      if (kept.length > 0 && !isJoint(span.begin()) && !isJoint(span.end())) {
        moved.add(new Span(kept[0], kept[kept.length - 1] + 1, span.label()));
      }
    }
    return moved;
  }
}
