package org.shoalnlp.internal.io.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.LinesKey;

/** The columns of CoNLL-U, and the kinds of line that it has. */
public final class ConlluRows {
  /** A sentence's comments and rows. In a word's row, the cells that layers hold are empty. */
  public static final LinesKey KEPT = new LinesKey("conllu");

  static final int ID = 0;
  static final int FORM = 1;
  static final int LEMMA = 2;
  static final int UPOS = 3;
  static final int XPOS = 4;
  static final int FEATS = 5;
  static final int HEAD = 6;
  static final int DEPREL = 7;
  static final int MISC = 9;
  static final int COLUMNS = 10;

  static final String BLANK = "_";
  static final String TAKEN = "";
  static final String NO_SPACE = "SpaceAfter=No";

  private static final Pattern ANY_ID = Pattern.compile("\\d+([-.]\\d+)?");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})-(\\d{1,9})\t([^\t]*)\t");

  private ConlluRows() {}

  static boolean isRow(List<String> fields) {
    return fields.size() == COLUMNS && ANY_ID.matcher(fields.get(ID)).matches();
  }

  /** Whether a line is a word's row, and no comment, multiword token or empty node. */
  static boolean isWord(String line) {
    int digits = 0;
    while (digits < line.length() && Character.isDigit(line.charAt(digits))) {
      digits++;
    }
    return digits > 0 && line.startsWith("\t", digits);
  }

  /** How many words a line spells as one token, or 0 if it is no multiword token's row. */
  static int wordsIn(String line) {
    Matcher range = RANGE.matcher(line);
    return range.lookingAt()
        ? Math.max(0, Integer.parseInt(range.group(2)) - Integer.parseInt(range.group(1)) + 1)
        : 0;
  }

  /** The runs of words that the text spells as one token, each labelled with that spelling. */
  public static List<Span> multiwordTokens(List<String> lines, int words) {
    List<Span> tokens = new ArrayList<>();
    int word = 0;
    for (String line : lines) {
      if (isWord(line)) {
        word++;
      } else if (wordsIn(line) > 0 && word + wordsIn(line) <= words) {
        tokens.add(new Span(word, word + wordsIn(line), line.split("\t", -1)[FORM]));
      }
    }
    return tokens;
  }

  /** The value of a comment such as {@code # sent_id = 7}. It is empty for {@code # newdoc}. */
  static Optional<String> comment(List<String> lines, String name) {
    for (String line : lines) {
      if (line.startsWith("#")) {
        String[] sides = line.substring(1).split("=", 2);
        if (sides[0].strip().equals(name)) {
          return Optional.of(sides.length == 2 ? sides[1].strip() : "");
        }
      }
    }
    return Optional.empty();
  }
}
