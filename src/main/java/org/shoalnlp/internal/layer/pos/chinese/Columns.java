package org.shoalnlp.internal.layer.pos.chinese;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.learn.linear.Templates;

/** What the two chains of a {@link CharacterTagger} see. Models depend on every value here. */
record Columns(Scripts scripts, Lexicon lexicon) {
  /**
   * For each unit: c, its spelling; k, its kind; b, e and i, the longest listed word that begins
   * there, ends there and runs through it; p, its place in the likeliest cut into listed words,
   * with t and f, that word's class and frequency; s, its class as a word of its own.
   */
  static final Templates OF_UNITS =
      new Templates(
          "ckbeiptfs",
          """
          c[-2] c[-1] c[0] c[1] c[2] c[-2]+c[-1] c[-1]+c[0] c[0]+c[1] c[1]+c[2] c[-1]+c[1]
          k[0] k[-1]+k[0]+k[1] k[-1]+c[0] c[0]+k[1]
          b[0] e[0] i[0] b[1] e[-1] b.prefix1[0]+e.prefix1[0]+i[0] b.prefix1[0]+c[0] e.prefix1[0]+c[0]
          p[0] p[-1]+p[0]+p[1] p[0]+c[0] p[0]+c[1] p[0]+c[-1] p[0]+t[0] p[0]+f[0] p[0]+t[0]+c[0] p[0]+t[0]+c[1]
          p[0]+t[0]+t[1] p[0]+t[-1]+t[0] p[0]+t[0]+e.prefix1[0]+b.prefix1[0]
          s[0]+p[0] s[-1]+s[0]+p[0] s[0]+s[1]+p[0]
          """);

  /**
   * For each word: w, its spelling; t, its class in the lexicon; f, its frequency there; a and z,
   * the classes of its first and last character; k, their kinds.
   */
  static final Templates OF_WORDS =
      new Templates(
          "wtfazk",
          """
          w[0] w[-1] w[1] w[-2] w[2] w[-1]+w[0] w[0]+w[1] w[-1]+w[1]
          w.prefix1[0] w.suffix1[0] w.prefix2[0] w.suffix2[0] w.prefix1[0]+w.length[0] w.suffix1[0]+w.length[0]
          w.suffix1[-1] w.prefix1[1] w.suffix1[1] w.length[-1]+w.length[0]+w.length[1] k[0] k[-1] k[1]
          t[0] t[-1] t[1] t[2] t[0]+f[0] t[0]+w.length[0] t[-1]+t[0] t[0]+t[1] t[0]+w[1] w[-1]+t[0] w[0]+t[1] t[-1]+w[0]
          a[0]+w.length[0] z[0]+w.length[0] a[0]+z[0]+t[0]
          """);

  /** In units. */
  private static final int LONGEST_WORD = 6;

  /** About the logarithm of a large lexicon's total count, which each word of a cut costs. */
  private static final int WORD_COST = 18;

  private static final String NUMERALS = "〇零一二三四五六七八九十百千万亿两";

  String[][] ofUnits(String[] spellings) {
    int size = spellings.length;
    String[] units = Arrays.stream(spellings).map(scripts::fold).toArray(String[]::new);
    Lexicon.@Nullable Entry[][] words = listedWords(units);
    String[] begins = blanks(size);
    String[] ends = blanks(size);
    String[] through = blanks(size);
    for (int length = 2; length <= LONGEST_WORD; length++) {
      for (int at = 0; at + length <= size; at++) {
        Lexicon.Entry entry = words[at][length];
        if (entry != null) {
          begins[at] = length + entry.tag();
          ends[at + length - 1] = begins[at];
          Arrays.fill(through, at + 1, at + length - 1, String.valueOf(length));
        }
      }
    }
    String[] places = new String[size];
    String[] tags = blanks(size);
    String[] ranks = blanks(size);
    int[] lengths = likeliestCut(words);
    for (int at = 0; at < size; at += lengths[at]) {
      Lexicon.Entry entry = words[at][lengths[at]];
      for (int i = 0; i < lengths[at]; i++) {
        places[at + i] = i + "/" + lengths[at];
        if (entry != null) {
          tags[at + i] = entry.tag();
          ranks[at + i] = String.valueOf(entry.rank());
        }
      }
    }
    return new String[][] {
      units,
      each(units, Columns::kind),
      begins,
      ends,
      through,
      places,
      tags,
      ranks,
      each(units, lexicon::tag)
    };
  }

  /** By first unit and length. */
  private Lexicon.@Nullable Entry[][] listedWords(String[] units) {
    Lexicon.@Nullable Entry[][] words = new Lexicon.Entry[units.length][LONGEST_WORD + 1];
    for (int at = 0; at < units.length; at++) {
      StringBuilder word = new StringBuilder();
      for (int length = 1; length <= LONGEST_WORD && at + length <= units.length; length++) {
        words[at][length] = lexicon.find(word.append(units[at + length - 1]).toString());
      }
    }
    return words;
  }

  /** For each unit, the length of the first word in the best cut of what starts there. */
  private static int[] likeliestCut(Lexicon.@Nullable Entry[][] words) {
    int[] lengths = new int[words.length];
    int[] scores = new int[words.length + 1];
    for (int at = words.length - 1; at >= 0; at--) {
      scores[at] = scores[at + 1] - WORD_COST;
      lengths[at] = 1;
      for (int length = 1; length <= LONGEST_WORD; length++) {
        Lexicon.Entry entry = words[at][length];
        if (entry != null && scores[at + length] + entry.rank() - WORD_COST >= scores[at]) {
          scores[at] = scores[at + length] + entry.rank() - WORD_COST;
          lengths[at] = length;
        }
      }
    }
    return lengths;
  }

  String[][] ofWords(String[] spellings) {
    String[] words = each(spellings, word -> word.isEmpty() ? Lexicon.ABSENT : scripts.fold(word));
    return new String[][] {
      words,
      each(words, lexicon::tag),
      each(words, this::frequency),
      each(words, word -> lexicon.tag(word.substring(0, 1))),
      each(words, word -> lexicon.tag(word.substring(word.length() - 1))),
      each(words, word -> kind(word) + kind(word.substring(word.length() - 1)))
    };
  }

  private String frequency(String word) {
    Lexicon.Entry entry = lexicon.find(word);
    return entry == null ? Lexicon.ABSENT : String.valueOf(entry.rank() / 2);
  }

  private static String kind(String unit) {
    int first = unit.codePointAt(0);
    if (first == '0' || NUMERALS.indexOf(first) >= 0) {
      return first == '0' ? "digit" : "numeral";
    } else if (Character.isLetter(first)) {
      return Character.isIdeographic(first) ? "han" : "letter";
    }
    return "mark";
  }

  private static String[] each(String[] values, UnaryOperator<String> function) {
    return Arrays.stream(values).map(function).toArray(String[]::new);
  }

  private static String[] blanks(int size) {
    String[] blanks = new String[size];
    Arrays.fill(blanks, Lexicon.ABSENT);
    return blanks;
  }
}
