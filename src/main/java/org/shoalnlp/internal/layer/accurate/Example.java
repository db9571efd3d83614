package org.shoalnlp.internal.layer.accurate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shoalnlp.internal.text.PlainSentence;

/** A labelled sentence as a line for the fine-tuning tool, to which each head adds its fields. */
public final class Example {
  /** Stands among the layers when every main verb has a frame, and not just some. */
  public static final String PREDICATES = "predicates";

  /** Stands among the layers when the nouns and adjectives that are predicates have frames too. */
  public static final String NOMINALS = "nominals";

  /** Stands among the layers when the universal tags are the corpus's own, and not a table's. */
  public static final String UNIVERSAL = "universal tags";

  /** Stands among the layers when the entities follow another convention than the model is to. */
  public static final String OTHER_NAMES = "other names";

  /** Stands among the layers when phrases of any kind are to be learned, and not only Penn's. */
  public static final String OWN_PHRASES = "own phrases";

  /** Stands among the layers when the teacher is to choose the senses of all words. */
  public static final String TEACHER = "teacher";

  /** In place of a word's label, where nothing is to be learned. */
  static final String UNKNOWN = "?";

  /** Stands among the layers when senses occur as often as they do in running text. */
  public static final String SENSE_FREQUENCIES = "sense frequencies";

  final PlainSentence sentence;
  final List<PlainSentence> around;
  final Entries entries;
  private final Set<String> layers;
  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final List<String> taught = new ArrayList<>();
  private boolean teaches;

  private Example(
      PlainSentence sentence, Set<String> layers, List<PlainSentence> around, Entries entries) {
    this.sentence = sentence;
    this.layers = layers;
    this.around = around;
    this.entries = entries;
  }

  /**
   * Lets every head look at a sentence.
   *
   * @param layers those that are right and complete in it
   * @param around the sentences that are taken to be of the same text
   */
  public static Example of(
      PlainSentence sentence, Set<String> layers, List<PlainSentence> around, Entries entries) {
    Example example = new Example(sentence, layers, around, entries);
    EncoderWords words = EncoderWords.of(sentence.words());
    example.hint("words", List.of(words.spellings()));
    example.hint("shapes", words.shapes());
    for (Head.Kind kind : Heads.ALL) {
      example.teaches = false;
      kind.examples().accept(example);
      if (example.teaches) {
        example.taught.add(kind.name());
      }
    }
    return example;
  }

  public Map<String, Object> fields() {
    return fields;
  }

  /** The names of the heads that have something to learn here. */
  public List<String> taught() {
    return taught;
  }

  boolean has(String layer) {
    return layers.contains(layer);
  }

  /** Adds a field of lists, maps, strings, numbers and arrays of integers. */
  void teach(String field, Object value) {
    hint(field, value);
    teaches = true;
  }

  /** Adds a field that alone would not be worth reading the sentence for. */
  void hint(String field, Object value) {
    fields.put(field, value);
  }
}
