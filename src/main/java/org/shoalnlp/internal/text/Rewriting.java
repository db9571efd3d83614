package org.shoalnlp.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Copies a sentence with some words dropped, joined or respelled, and carries its layers along. */
public final class Rewriting {
  private final PlainSentence source;

  /** By old word, its place among the new ones. */
  private final int[] places;

  private final List<String> words = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();

  /** Starts with every word dropped. */
  public Rewriting(PlainSentence source) {
    this.source = source;
    places = new int[source.size()];
    Arrays.fill(places, Places.DROPPED);
  }

  /** A copy with the same words and layers. */
  public static PlainSentence copy(PlainSentence sentence) {
    PlainSentence copy = new PlainSentence(sentence.words());
    sentence.keys().forEach(key -> copy.take(key, sentence));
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
    Places moves = new Places(places, words.size());
    for (Key<?> key : source.keys()) {
      if (!key.equals(PlainSentence.TAGS)) {
        move(key, moves, copy);
      }
    }
    copy.setId(source.id());
    return copy;
  }

  private <T> void move(Key<T> key, Places moves, PlainSentence copy) {
    copy.set(key, key.moved(source.get(key), moves));
  }
}
