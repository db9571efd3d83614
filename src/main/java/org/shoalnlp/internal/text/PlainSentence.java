package org.shoalnlp.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shoalnlp.Span;

/**
 * A sentence with all its layers, outside any CAS. Spans count words. A tag or lemma that is absent
 * is the empty string. The arrays and lists are live: whoever builds the sentence fills them in.
 */
public final class PlainSentence {
  private final String[] words;
  private final int[] begins;
  private final int[] ends;
  private final String[] tags;
  private final String[] coarseTags;
  private final String[] lemmas;
  private final List<Span> chunks = new ArrayList<>();
  private final List<Span> clauses = new ArrayList<>();
  private final List<Span> constituents = new ArrayList<>();
  private final List<SenseMark> senses = new ArrayList<>();
  private final List<Frame> frames = new ArrayList<>();
  private String id = "";

  public PlainSentence(String... words) {
    this.words = words;
    begins = new int[words.length];
    ends = new int[words.length];
    tags = new String[words.length];
    Arrays.fill(tags, "");
    coarseTags = tags.clone();
    lemmas = tags.clone();
  }

  public static PlainSentence tagged(String[] words, String[] tags) {
    if (words.length != tags.length) {
      throw new IllegalArgumentException(words.length + " words but " + tags.length + " tags");
    }
    PlainSentence sentence = new PlainSentence(words);
    System.arraycopy(tags, 0, sentence.tags, 0, tags.length);
    return sentence;
  }

  public static PlainSentence tagged(List<String> words, List<String> tags) {
    return tagged(words.toArray(String[]::new), tags.toArray(String[]::new));
  }

  public int size() {
    return words.length;
  }

  public String[] words() {
    return words;
  }

  /** Where each word begins in the document's text. */
  public int[] begins() {
    return begins;
  }

  public int[] ends() {
    return ends;
  }

  /** The begin and end of each word, in turn. */
  public int[] offsets() {
    int[] offsets = new int[2 * size()];
    Arrays.setAll(offsets, i -> i % 2 == 0 ? begins[i / 2] : ends[i / 2]);
    return offsets;
  }

  public String[] tags() {
    return tags;
  }

  /** A word's tag, or its coarse tag if that is all it has. */
  public String anyTag(int word) {
    return tags[word].isEmpty() ? coarseTags[word] : tags[word];
  }

  public boolean hasTags() {
    return !Arrays.asList(tags).contains("");
  }

  /** Universal Dependencies tags, where the input gives them. */
  public String[] coarseTags() {
    return coarseTags;
  }

  public String[] lemmas() {
    return lemmas;
  }

  /** In order and without overlaps. */
  public List<Span> chunks() {
    return chunks;
  }

  /** Properly nested, each before those it contains. */
  public List<Span> clauses() {
    return clauses;
  }

  /** The phrases of a tree, each before those it contains. Labels keep their function tags. */
  public List<Span> constituents() {
    return constituents;
  }

  public List<SenseMark> senses() {
    return senses;
  }

  public List<Frame> frames() {
    return frames;
  }

  /** The name that the input gave the sentence, or the empty string. */
  public String id() {
    return id;
  }

  public void setId(String id) {
    this.id = id;
  }

  public String text(int begin, int end) {
    return String.join(" ", Arrays.asList(words).subList(begin, end));
  }
}
