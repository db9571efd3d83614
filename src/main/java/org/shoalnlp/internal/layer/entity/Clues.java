package org.shoalnlp.internal.layer.entity;

import java.util.Arrays;
import org.shoalnlp.internal.learn.linear.Attribute;
import org.shoalnlp.internal.learn.linear.FeatureSet;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.text.Forms;

/** A sentence as the features of a name see it. */
final class Clues {
  static final FeatureSet<NameValue> ALPHABETIC =
      new FeatureSet<>(
          NameValue.class,
          """
          1:word 2:word+case 3:word_l1+case 4:word_r1+case 5:word_l2+case 6:word_r2+case
          7:word_l1+word 8:word+word_r1 9:word_l2+word_l1+case 10:word_r1+word_r2+case
          11:shape+style+first 12:shape_l1+shape+shape_r1+style 13:case_l2+case_l1+case+first 14:case+case_r1+case_r2
          15:prefix3 16:suffix2+case 17:suffix3 18:suffix4 19:length+shape+usage
          20:usage+case+first+style 21:usage_l1+case_l1+case 22:usage_r1+case_r1+case
          23:kind+case 24:kind_l1+case_l1+case 25:kind_r1+case_r1+case
          26:part+case 27:part_l1+case_l1+case 28:part_r1+case_r1+case 29:part_l1+part 30:part+part_r1
          31:listed+case 32:listed+usage 33:word_l1+usage 34:word_r1+usage
          35:run_first+run_place 36:run_last+run_place 37:run_before+run_place 38:run_after+run_place
          39:run_last_kind+run_place 40:run_first_part+run_place 41:run_last_part+run_place
          42:word_l1+part_l2+case 43:word_r1+part_r2+case 44:pronoun+case 45:pronoun+word_r1+case 46:word_r1+kind_r2+case
          """);

  static final FeatureSet<NameValue> CHINESE =
      new FeatureSet<>(
          NameValue.class,
          """
          1:word 2:word_l1 3:word_r1 4:word_l2 5:word_r2 6:word_l1+word 7:word+word_r1
          8:prefix1 9:prefix2 10:suffix1 11:suffix2 12:prefix1+length 13:suffix1+length
          14:suffix1_l1 15:suffix1_r1 16:suffix1_r2 17:suffix2_r1 18:shape_l1+shape+shape_r1
          19:kind+length 20:kind+usage 21:kind_l1+kind 22:kind+kind_r1 23:kind+kind_r1+kind_r2 24:kind_l1+kind+kind_r1
          25:kind+word_r1 26:word_l1+kind 27:kind_l1+word 28:word+kind_r1 29:kind+suffix1_r1 30:kind+suffix1
          31:initial_entry+length+kind 32:final_entry+length+kind 33:listed 34:part+kind+length
          35:part_l1+part 36:part+part_r1 37:part+word_r1 38:word_l1+part 39:kind+suffix1_r2 40:kind_l1+suffix1 41:kind+part+usage 42:initial_entry+final_entry+kind
          """);

  private static final int VALUES = NameValue.values().length;
  private static final long EDGE = 1;
  private static final long HIDDEN = 2;

  /** The number of the feature for a character, which no set of features may use. */
  private static final int CHARACTER = 1000;

  private static final int MOST_CHARACTERS = 8;

  private static final int NO_LETTER = 2;
  private static final int LOWER = 3;
  private static final int CAPITALIZED = 4;
  private static final int CAPITALS = 5;

  private static final long[] PRONOUNS =
      Hashes.of("it its he she his her him who they their which".split(" ", -1));

  /** For each of the pronouns, its kind. */
  private static final String PRONOUN_KINDS = "11222222331";

  private static final int PRONOUN_REACH = 8;

  private final NameLexicon lexicon;
  private final String[] forms;

  /** The hash of each word in lower case. */
  final long[] hashes;

  private final long[] shown;
  private final long[] shapes;
  private final boolean[] disguised;
  private final int[] cases;
  private final int[] entries;
  private final int[] matches;
  private final int style;
  private final FeatureSet.Values<NameValue> values = new FeatureSet.Values<>(VALUES);

  /** The run of capitalized words that was last looked at. */
  private int runBegin;

  private int runEnd;

  Clues(String[] words, NameLexicon lexicon) {
    this.lexicon = lexicon;
    forms = lexicon.spellings(words);
    hashes = Hashes.lower(forms);
    shown = hashes.clone();
    shapes = new long[forms.length];
    disguised = new boolean[forms.length];
    cases = new int[forms.length];
    Arrays.setAll(cases, word -> letterCase(forms[word]));
    entries = lexicon.entries(hashes);
    matches = lexicon.matches(hashes, entries);
    style = style();
  }

  private static int letterCase(String word) {
    if (!Forms.isCapitalized(word)) {
      return !word.isEmpty() && Character.isLetter(word.charAt(0)) ? LOWER : NO_LETTER;
    }
    for (int i = 1; i < word.length(); i++) {
      if (Character.isLowerCase(word.charAt(i))) {
        return CAPITALIZED;
      }
    }
    return word.length() > 1 ? CAPITALS : CAPITALIZED;
  }

  private int style() {
    int lower = 0;
    int longLower = 0;
    int capitalized = 0;
    int capitals = 0;
    for (int word = 0; word < forms.length; word++) {
      lower += cases[word] == LOWER ? 1 : 0;
      longLower += cases[word] == LOWER && forms[word].length() > 3 ? 1 : 0;
      capitalized += cases[word] == CAPITALIZED && forms[word].length() > 1 ? 1 : 0;
      capitals += cases[word] == CAPITALS ? 1 : 0;
    }
    if (capitalized + capitals == 0) {
      return 0;
    } else if (capitals > lower + capitalized) {
      return 1;
    }
    return longLower > 0 ? 2 : capitalized > 3 ? 3 : 4;
  }

  int size() {
    return forms.length;
  }

  /** Makes a word look new, so that training learns to do without knowing it. */
  void hide(int word) {
    shown[word] = HIDDEN;
  }

  /**
   * Also hides its letters and all that the lexicon knows, which leaves its case and its context.
   */
  void disguise(int word) {
    hide(word);
    disguised[word] = true;
    entries[word] = 0;
    matches[word] = 0;
  }

  /** A word with its letter case, and whether a capital stands on either side of it. */
  long setting(int word) {
    int around = Math.max(word > 1 ? letterCase(word - 1) : 0, letterCase(word + 1));
    return Hashes.mix(hashes[word], cases[word], around >= CAPITALIZED ? 1 : style == 0 ? 2 : 0);
  }

  /** Whether a word starts with a capital. */
  boolean isCapitalized(int word) {
    return letterCase(word) >= CAPITALIZED;
  }

  private boolean has(int word) {
    return word >= 0 && word < forms.length;
  }

  private long word(int word) {
    return has(word) ? shown[word] : EDGE;
  }

  private int letterCase(int word) {
    return has(word) ? cases[word] : 0;
  }

  private long shape(int word) {
    if (has(word) && shapes[word] == 0) {
      shapes[word] = Attribute.SHAPE.of(forms[word]);
    }
    return has(word) ? shapes[word] : EDGE;
  }

  private long fact(NameLexicon.Fact fact, int word) {
    return has(word) ? fact.in(entries[word]) : -1;
  }

  private long affix(Attribute affix, int word) {
    return has(word) ? affix.of(forms[word]) : EDGE;
  }

  private boolean isFirst(int word) {
    return word == 0
        || (cases[word - 1] == NO_LETTER
            && (word == 1
                || forms[word - 1].equals(Forms.OPEN_QUOTE)
                || forms[word - 1].equals(":")));
  }

  /** The features of a word. With a Chinese lexicon, each of its characters is one too. */
  Features features(FeatureSet<NameValue> set, int word) {
    Features features = set.of(0, at(word));
    for (int i = 0;
        lexicon.isChinese() && i < Math.min(MOST_CHARACTERS, forms[word].length());
        i++) {
      features.put(CHARACTER, forms[word].charAt(i), Math.min(3, forms[word].length()));
    }
    return features;
  }

  /** More features of the word that was last asked for. */
  Features moreFeatures(FeatureSet<NameValue> set, int group) {
    return set.of(group, values);
  }

  private FeatureSet.Values<NameValue> at(int i) {
    values
        .set(NameValue.STYLE, style)
        .set(NameValue.FIRST, isFirst(i) ? 1 : 0)
        .set(NameValue.LISTED, matches[i]);
    values
        .set(NameValue.WORD, word(i))
        .set(NameValue.WORD_L1, word(i - 1))
        .set(NameValue.WORD_L2, word(i - 2));
    values.set(NameValue.WORD_R1, word(i + 1)).set(NameValue.WORD_R2, word(i + 2));
    values
        .set(NameValue.CASE, cases[i])
        .set(NameValue.CASE_L1, letterCase(i - 1))
        .set(NameValue.CASE_L2, letterCase(i - 2));
    values.set(NameValue.CASE_R1, letterCase(i + 1)).set(NameValue.CASE_R2, letterCase(i + 2));
    values
        .set(NameValue.SHAPE, shape(i))
        .set(NameValue.SHAPE_L1, shape(i - 1))
        .set(NameValue.SHAPE_R1, shape(i + 1));
    setSpelling(i);
    setFacts(i);
    setRun(i);
    values.set(NameValue.PRONOUN, isCapitalized(i) ? pronounAfter(runEnd) : 0);
    return values;
  }

  private long pronounAfter(int start) {
    for (int word = start; word < Math.min(forms.length, start + PRONOUN_REACH); word++) {
      for (int pronoun = 0; pronoun < PRONOUNS.length; pronoun++) {
        if (hashes[word] == PRONOUNS[pronoun]) {
          return Hashes.mix(PRONOUN_KINDS.charAt(pronoun), word - start < 3 ? 1 : 0);
        }
      }
    }
    return 0;
  }

  private void setSpelling(int i) {
    String form = disguised[i] ? "" : forms[i];
    values.set(NameValue.LENGTH, Attribute.LENGTH.of(form));
    values
        .set(NameValue.PREFIX1, Attribute.PREFIX1.of(form))
        .set(NameValue.SUFFIX1, Attribute.SUFFIX1.of(form));
    values
        .set(NameValue.PREFIX2, Attribute.PREFIX2.of(form))
        .set(NameValue.SUFFIX2, Attribute.SUFFIX2.of(form));
    values
        .set(NameValue.PREFIX3, Attribute.PREFIX3.of(form))
        .set(NameValue.SUFFIX3, Attribute.SUFFIX3.of(form));
    values.set(NameValue.SUFFIX4, Attribute.SUFFIX4.of(form));
    values.set(NameValue.SUFFIX1_L1, affix(Attribute.SUFFIX1, i - 1));
    values.set(NameValue.SUFFIX1_R1, affix(Attribute.SUFFIX1, i + 1));
    values.set(NameValue.SUFFIX1_R2, affix(Attribute.SUFFIX1, i + 2));
    values.set(NameValue.SUFFIX2_R1, affix(Attribute.SUFFIX2, i + 1));
    boolean ideographs = !form.isEmpty() && Character.isIdeographic(form.charAt(0));
    values.set(NameValue.INITIAL_ENTRY, ideographs ? character(form.substring(0, 1)) : 0);
    values.set(
        NameValue.FINAL_ENTRY, ideographs ? character(form.substring(form.length() - 1)) : 0);
  }

  private long character(String character) {
    return NameLexicon.Fact.PART.in(lexicon.entry(character));
  }

  private void setFacts(int i) {
    NameLexicon.Fact usage = NameLexicon.Fact.USAGE;
    NameLexicon.Fact kind = NameLexicon.Fact.KIND;
    values.set(NameValue.USAGE, fact(usage, i));
    values.set(NameValue.USAGE_L1, fact(usage, i - 1)).set(NameValue.USAGE_R1, fact(usage, i + 1));
    values.set(NameValue.KIND, fact(kind, i)).set(NameValue.KIND_L1, fact(kind, i - 1));
    values.set(NameValue.KIND_R1, fact(kind, i + 1)).set(NameValue.KIND_R2, fact(kind, i + 2));
    values
        .set(NameValue.PART, part(i))
        .set(NameValue.PART_L1, part(i - 1))
        .set(NameValue.PART_L2, part(i - 2));
    values.set(NameValue.PART_R1, part(i + 1)).set(NameValue.PART_R2, part(i + 2));
  }

  /** An unlisted word of ideographs takes the part that most of its characters have. */
  private long part(int word) {
    long part = fact(NameLexicon.Fact.PART, word);
    if (!has(word) || forms[word].length() < 2 || !Character.isIdeographic(forms[word].charAt(0))) {
      return part;
    }
    long[] parts =
        forms[word].chars().mapToLong(c -> character(Character.toString(c))).sorted().toArray();
    return 128 + parts[parts.length / 2];
  }

  private void setRun(int i) {
    boolean inRun = isCapitalized(i);
    if (inRun && (i < runBegin || i >= runEnd)) {
      runBegin = i;
      runEnd = i + 1;
      while (isCapitalized(runBegin - 1)) {
        runBegin--;
      }
      while (isCapitalized(runEnd)) {
        runEnd++;
      }
    }
    values.set(NameValue.RUN_PLACE, inRun ? Transitions.place(i, runBegin, runEnd) : 0);
    values
        .set(NameValue.RUN_FIRST, inRun ? word(runBegin) : 0)
        .set(NameValue.RUN_LAST, inRun ? word(runEnd - 1) : 0);
    values
        .set(NameValue.RUN_BEFORE, inRun ? word(runBegin - 1) : 0)
        .set(NameValue.RUN_AFTER, inRun ? word(runEnd) : 0);
    values.set(NameValue.RUN_LAST_KIND, inRun ? fact(NameLexicon.Fact.KIND, runEnd - 1) : 0);
    values.set(NameValue.RUN_FIRST_PART, inRun ? part(runBegin) : 0);
    values.set(NameValue.RUN_LAST_PART, inRun ? part(runEnd - 1) : 0);
  }
}
