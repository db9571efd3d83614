package org.shoalnlp.internal.layer.chunk.lexicalized;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.shoalnlp.internal.layer.segment.ChineseSegmenter;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/**
 * The known words, numbered, under keys in which both widths are alike and all numbers are one. Any
 * single character, Latin run or number may stand as a piece even if it is not listed.
 */
final class Dictionary {
  static final int UNKNOWN = 0;

  /** The most units that are looked up as one word. */
  static final int LONGEST = 12;

  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

  private final Alphabet keys;

  /** By word: the POS tags that a lexicon gives it, separated by spaces. */
  private final List<String> listedTags;

  Dictionary() {
    this(Alphabet.of(List.of("")), new ArrayList<>(List.of("")));
  }

  private Dictionary(Alphabet keys, List<String> listedTags) {
    this.keys = keys;
    this.listedTags = listedTags;
  }

  static String key(String word) {
    String half = Forms.lower(Forms.halfWidth(word));
    return half.chars().anyMatch(c -> c >= '0' && c <= '9')
        ? NUMBER.matcher(half).replaceAll("0")
        : half;
  }

  int add(String word) {
    int id = keys.add(key(word));
    if (id == listedTags.size()) {
      listedTags.add("");
    }
    return id;
  }

  /** Adds lines that start with a word and may end with its POS tag, and returns those words. */
  BitSet addLexicon(Path file) {
    BitSet listed = new BitSet();
    try (Source source = Source.open(file)) {
      for (String line = source.readLine(); line != null; line = source.readLine()) {
        List<String> fields = Row.split(line);
        if (!fields.isEmpty()) {
          int id = add(fields.get(0));
          listed.set(id);
          String last = fields.get(fields.size() - 1);
          if (fields.size() > 1 && Character.isLetter(last.charAt(0))) {
            listedTags.set(id, (listedTags.get(id) + " " + last).strip());
          }
        }
      }
    } catch (IOException e) {
      throw Failures.of(file, e);
    }
    return listed;
  }

  int find(String word) {
    return Math.max(UNKNOWN, keys.find(key(word)));
  }

  int size() {
    return keys.size();
  }

  boolean isCharacter(int id) {
    return keys.name(id).codePointCount(0, keys.name(id).length()) == 1;
  }

  List<String> listedTags(int id) {
    return listedTags.get(id).isEmpty() ? List.of() : List.of(listedTags.get(id).split(" ", -1));
  }

  /** The offsets between the units of a text, with both its ends. */
  static int[] units(String text) {
    IntList cuts = new IntList();
    cuts.add(0);
    for (int at = 0; at < text.length(); ) {
      at = ChineseSegmenter.unitEnd(text, at, text.length());
      cuts.add(at);
    }
    return cuts.toArray();
  }

  /** Cuts a word by forward maximum matching, into the words that {@code allowed} accepts. */
  List<String> split(String word, IntPredicate allowed) {
    if (word.isEmpty() || allowed.test(find(word))) {
      return List.of(word);
    }
    int[] cuts = units(word);
    List<String> pieces = new ArrayList<>();
    for (int first = 0; first < cuts.length - 1; ) {
      int end = Math.min(cuts.length - 1, first + LONGEST);
      while (end > first + 1 && !allowed.test(find(word.substring(cuts[first], cuts[end])))) {
        end--;
      }
      pieces.add(word.substring(cuts[first], cuts[end]));
      first = end;
    }
    return pieces;
  }

  List<String> split(String word) {
    return split(word, id -> id != UNKNOWN);
  }

  void write(ModelOutput out) {
    out.strings(keys.names()).strings(listedTags);
  }

  static Dictionary read(ModelInput in) {
    Dictionary dictionary = new Dictionary(in.alphabet(), in.strings());
    in.require(dictionary.size() > 0 && dictionary.size() == dictionary.listedTags.size());
    return dictionary;
  }
}
