package org.shoalnlp.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;

/**
 * A sentence with all its layers, outside any CAS. Spans count words. A tag or lemma that is absent
 * is the empty string. The arrays and lists are live: whoever builds the sentence fills them in.
 *
 * <p>Most sentences get one or two layers, so each is allocated when first asked for. A sentence
 * therefore belongs to one thread until it is complete.
 */
public final class PlainSentence {
  private final String[] words;
  private int @Nullable [] begins;
  private int @Nullable [] ends;
  private String @Nullable [] tags;
  private String @Nullable [] coarseTags;
  private String @Nullable [] lemmas;
  private @Nullable List<Span> chunks;
  private @Nullable List<Span> clauses;
  private @Nullable List<Span> constituents;
  private @Nullable List<SenseMark> senses;
  private @Nullable List<Frame> frames;
  private @Nullable Extent extent;
  private String id = "";

  /** Where in a text a sentence lies that has not been cut into words. */
  public record Extent(String text, int begin, int end) {}

  public PlainSentence(String... words) {
    this.words = words;
  }

  /** A sentence whose words are yet to be found. */
  public static PlainSentence uncut(Extent extent) {
    PlainSentence sentence = new PlainSentence();
    sentence.extent = extent;
    return sentence;
  }

  /** The words of a text, given as begin and end offsets in turn. */
  public static PlainSentence at(String text, int[] offsets) {
    PlainSentence sentence = new PlainSentence(new String[offsets.length / 2]);
    for (int i = 0; i < sentence.size(); i++) {
      sentence.begins()[i] = offsets[2 * i];
      sentence.ends()[i] = offsets[2 * i + 1];
      sentence.words[i] = text.substring(offsets[2 * i], offsets[2 * i + 1]);
    }
    return sentence;
  }

  public static PlainSentence tagged(String[] words, String[] tags) {
    if (words.length != tags.length) {
      throw new IllegalArgumentException(words.length + " words but " + tags.length + " tags");
    }
    PlainSentence sentence = new PlainSentence(words);
    sentence.tags = tags.clone();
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

  /** Null once the sentence has words. */
  public @Nullable Extent extent() {
    return extent;
  }

  /** Where each word begins in the document's text. */
  public int[] begins() {
    if (begins == null) {
      begins = new int[words.length];
    }
    return begins;
  }

  public int[] ends() {
    if (ends == null) {
      ends = new int[words.length];
    }
    return ends;
  }

  /** The begin and end of each word, in turn. */
  public int[] offsets() {
    int[] offsets = new int[2 * size()];
    for (int i = 0; i < words.length; i++) {
      offsets[2 * i] = begins()[i];
      offsets[2 * i + 1] = ends()[i];
    }
    return offsets;
  }

  private String[] blanks() {
    String[] blanks = new String[words.length];
    Arrays.fill(blanks, "");
    return blanks;
  }

  public String[] tags() {
    if (tags == null) {
      tags = blanks();
    }
    return tags;
  }

  /** Takes over an array with a tag for each word. */
  public void setTags(String[] tags) {
    this.tags = tags;
  }

  /** A word's tag, or its coarse tag if that is all it has. */
  public String anyTag(int word) {
    return tags()[word].isEmpty() ? coarseTag(word) : tags()[word];
  }

  public boolean hasTags() {
    for (String tag : tags()) {
      if (tag.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  public String coarseTag(int word) {
    return coarseTags == null ? "" : coarseTags[word];
  }

  /** Universal Dependencies tags, where the input gives them. */
  public String[] coarseTags() {
    if (coarseTags == null) {
      coarseTags = blanks();
    }
    return coarseTags;
  }

  public String lemma(int word) {
    return lemmas == null ? "" : lemmas[word];
  }

  public String[] lemmas() {
    if (lemmas == null) {
      lemmas = blanks();
    }
    return lemmas;
  }

  /** In order and without overlaps. */
  public List<Span> chunks() {
    if (chunks == null) {
      chunks = new ArrayList<>();
    }
    return chunks;
  }

  /** Properly nested, each before those it contains. */
  public List<Span> clauses() {
    if (clauses == null) {
      clauses = new ArrayList<>();
    }
    return clauses;
  }

  /** The phrases of a tree, each before those it contains. Labels keep their function tags. */
  public List<Span> constituents() {
    if (constituents == null) {
      constituents = new ArrayList<>();
    }
    return constituents;
  }

  public List<SenseMark> senses() {
    if (senses == null) {
      senses = new ArrayList<>();
    }
    return senses;
  }

  public List<Frame> frames() {
    if (frames == null) {
      frames = new ArrayList<>();
    }
    return frames;
  }

  /** Replaces what one of the lists holds. */
  public static <T> void replace(List<T> layer, List<T> items) {
    layer.clear();
    layer.addAll(items);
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
