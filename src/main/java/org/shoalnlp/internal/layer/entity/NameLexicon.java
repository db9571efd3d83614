package org.shoalnlp.internal.layer.entity;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.pos.chinese.Scripts;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.Forms;

/**
 * What a model knows about words and names from outside its labelled sentences, in any letter case.
 * The values are small numbers that mean something only to the model that was trained with them.
 */
public final class NameLexicon {
  public static final NameLexicon EMPTY = new Builder(null).build();

  /** The most words of a listed name. */
  public static final int LONGEST = 6;

  /** What may be known of a word, as a number from 1 to 127. */
  public enum Fact {
    /** How common it is, and how often it has a capital. */
    USAGE(0),
    /** Its class in a dictionary. */
    KIND(7),
    /** What part it plays in the names of a large text. */
    PART(14);

    private final int shift;

    Fact(int shift) {
      this.shift = shift;
    }

    int in(int entry) {
      return (entry >> shift) & 127;
    }
  }

  private static final int BEGINS_NAME = 1 << 21;

  /** Keys in ascending order, which are kept beside their index to be written again. */
  private record Table(long[] keys, KeyIndex index) {
    static Table of(SortedMap<Long, Integer> values) {
      long[] keys = values.keySet().stream().mapToLong(key -> key).toArray();
      return new Table(
          keys, KeyIndex.mapping(keys, values.values().stream().mapToInt(v -> v).toArray()));
    }

    void write(ModelOutput out) {
      KeyIndex.writeKeys(keys, out);
      Arrays.stream(keys).forEach(key -> out.count(index.find(key)));
    }

    static Table read(ModelInput in) {
      long[] keys = KeyIndex.readKeys(in);
      int[] values = new int[keys.length];
      Arrays.setAll(values, i -> in.below(KeyIndex.MAX_ID));
      return new Table(keys, KeyIndex.mapping(keys, values));
    }
  }

  private final @Nullable Scripts scripts;
  private final Table words;
  private final Table names;

  private NameLexicon(@Nullable Scripts scripts, Table words, Table names) {
    this.scripts = scripts;
    this.words = words;
    this.names = names;
  }

  /** That of the bundled model for a language. */
  static NameLexicon bundled(String language) {
    Model model = Entities.TASK.load(Entities.TASK.bundled(language)).model();
    return ((LinearEntities) model).chain().lexicon();
  }

  /** The {@link Fact#USAGE} of a word that came so often without and with a capital. */
  public static int usage(int lower, int capitalized) {
    int total = lower + capitalized;
    double share = (double) capitalized / total;
    int capitals =
        (int) DoubleStream.of(0.02, 0.1, 0.3, 0.6, 0.9, 0.98).filter(step -> share > step).count();
    return 1 + 3 * capitals + (total < 15 ? 0 : total < 300 ? 1 : 2);
  }

  /** Whether a word, in any letter case, is one that mostly has no capital inside a sentence. */
  public boolean isCommon(String word) {
    int usage = Fact.USAGE.in(entry(word));
    return usage > 0 && usage <= usage(700, 300);
  }

  /** Collects the entries of a lexicon. */
  public static final class Builder {
    private final @Nullable Scripts scripts;
    private final SortedMap<Long, Integer> words = new TreeMap<>();
    private final SortedMap<Long, Integer> names = new TreeMap<>();

    /** With {@code scripts}, a Chinese word is the same in both. */
    public Builder(@Nullable Scripts scripts) {
      this.scripts = scripts;
    }

    private long key(List<String> name) {
      long key = 0;
      for (String word : name) {
        key = Hashes.mix(key, Hashes.lower(scripts == null ? word : scripts.fold(word)));
      }
      // An index tells keys apart by their high bits alone.
      return key & ~(long) KeyIndex.MAX_ID;
    }

    /** The first value that a word is given for a fact stays. */
    public void put(String word, Fact fact, int value) {
      words.merge(
          key(List.of(word)),
          value << fact.shift,
          (old, added) -> fact.in(old) == 0 ? old | added : old);
    }

    /** Lists a name with some bits, which are added to those that it has. */
    public void putName(List<String> name, int bits) {
      if (name.size() <= LONGEST) {
        words.merge(key(name.subList(0, 1)), BEGINS_NAME, (old, added) -> old | added);
        names.merge(key(name), bits, (old, added) -> old | added);
      }
    }

    public NameLexicon build() {
      return new NameLexicon(scripts, Table.of(words), Table.of(names));
    }
  }

  boolean isChinese() {
    return scripts != null;
  }

  /** The words as this lexicon and the features spell them. */
  String[] spellings(String[] given) {
    String[] forms = Forms.words(given);
    Scripts folding = scripts;
    return folding == null ? forms : Arrays.stream(forms).map(folding::fold).toArray(String[]::new);
  }

  /** For the hash of each word in lower case, an entry that holds its {@link Fact}s, or 0. */
  int[] entries(long[] hashes) {
    long[] keys = new long[hashes.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = Hashes.mix(0, hashes[i]);
    }
    int[] entries = new int[keys.length];
    words.index.findAll(keys, keys.length, entries);
    return entries;
  }

  int entry(String spelling) {
    return words.index.find(Hashes.mix(0, Hashes.lower(spelling)));
  }

  /** For each word, the bits of the longest listed name around it with its place there, or 0. */
  int[] matches(long[] hashes, int[] entries) {
    int[] matches = new int[hashes.length];
    int[] lengths = new int[hashes.length];
    for (int begin = 0; begin < hashes.length; begin++) {
      int furthest = (entries[begin] & BEGINS_NAME) == 0 ? begin : begin + LONGEST;
      long key = 0;
      for (int end = begin + 1; end <= Math.min(furthest, hashes.length); end++) {
        key = Hashes.mix(key, hashes[end - 1]);
        int bits = names.index.find(key);
        for (int word = begin; bits != 0 && word < end; word++) {
          if (end - begin > lengths[word]) {
            lengths[word] = end - begin;
            matches[word] = bits << 3 | Transitions.place(word, begin, end);
          }
        }
      }
    }
    return matches;
  }

  int size() {
    return words.keys.length + names.keys.length;
  }

  void write(ModelOutput out) {
    out.flag(scripts != null);
    if (scripts != null) {
      scripts.write(out);
    }
    words.write(out);
    names.write(out);
  }

  static NameLexicon read(ModelInput in) {
    return new NameLexicon(in.flag() ? Scripts.read(in) : null, Table.read(in), Table.read(in));
  }
}
