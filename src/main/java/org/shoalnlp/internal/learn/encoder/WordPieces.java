package org.shoalnlp.internal.learn.encoder;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.IntList;

/** Cuts a word into the pieces of an uncased BERT vocabulary, as Hugging Face's tokenizer does. */
public final class WordPieces {
  /** A longer word keeps its first pieces and its last, which is all that the heads look at. */
  private static final int MOST_PIECES = 12;

  /** Hugging Face gives up on a longer run of letters. */
  private static final int LONGEST_RUN = 100;

  private static final String CONTINUATION = "##";

  /** The first and last code point of each block whose characters stand alone. */
  private static final int[] IDEOGRAPHS = {
    0x3400, 0x4dbf, 0x4e00, 0x9fff, 0xf900, 0xfaff, 0x20000, 0x2a6df, 0x2a700, 0x2b81f, 0x2b920,
    0x2ceaf, 0x2f800, 0x2fa1f
  };

  private final Alphabet vocabulary;
  private final int unknown;

  public WordPieces(List<String> pieces) {
    vocabulary = Alphabet.of(pieces);
    unknown = id("[UNK]");
  }

  int id(String piece) {
    int id = vocabulary.find(piece);
    if (id < 0) {
      throw new IllegalArgumentException("the vocabulary lacks " + piece);
    }
    return id;
  }

  /** At least one piece: a word of invisible characters is unknown, so that no word is lost. */
  public int[] of(String word) {
    IntList pieces = new IntList();
    StringBuilder run = new StringBuilder();
    Normalizer.normalize(word, Normalizer.Form.NFD)
        .codePoints()
        .filter(c -> !isDropped(c))
        .forEach(
            c -> {
              boolean space = Character.isSpaceChar(c) || c == '\t' || c == '\n' || c == '\r';
              if (space || standsAlone(c)) {
                cut(run, pieces);
                cut(space ? run : run.appendCodePoint(c), pieces);
              } else {
                run.appendCodePoint(Character.toLowerCase(c));
              }
            });
    cut(run, pieces);
    if (pieces.size() == 0) {
      pieces.add(unknown);
    }
    int[] kept = Arrays.copyOf(pieces.toArray(), Math.min(pieces.size(), MOST_PIECES));
    kept[kept.length - 1] = pieces.get(pieces.size() - 1);
    return kept;
  }

  private static boolean isDropped(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL -> c != '\t' && c != '\n' && c != '\r';
      case Character.FORMAT,
          Character.PRIVATE_USE,
          Character.SURROGATE,
          Character.NON_SPACING_MARK ->
          true;
      default -> c == 0xfffd;
    };
  }

  private static boolean standsAlone(int c) {
    if (c < 0x7f) {
      return !Character.isLetterOrDigit(c);
    }
    for (int block = 0; block < IDEOGRAPHS.length; block += 2) {
      if (c >= IDEOGRAPHS[block] && c <= IDEOGRAPHS[block + 1]) {
        return true;
      }
    }
    return switch (Character.getType(c)) {
      case Character.CONNECTOR_PUNCTUATION,
          Character.DASH_PUNCTUATION,
          Character.START_PUNCTUATION,
          Character.END_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.FINAL_QUOTE_PUNCTUATION,
          Character.OTHER_PUNCTUATION ->
          true;
      default -> false;
    };
  }

  /** Takes the longest known piece again and again, and empties the run. */
  private void cut(StringBuilder run, IntList pieces) {
    IntList found = new IntList();
    int begin = 0;
    for (int end = run.codePointCount(0, run.length()) > LONGEST_RUN ? 0 : run.length();
        end > begin;
        end--) {
      int id =
          vocabulary.find(
              begin == 0 ? run.substring(0, end) : CONTINUATION + run.substring(begin, end));
      if (id >= 0) {
        found.add(id);
        begin = end;
        end = run.length() + 1;
      }
    }
    if (begin < run.length()) {
      pieces.add(unknown);
    } else {
      Arrays.stream(found.toArray()).forEach(pieces::add);
    }
    run.setLength(0);
  }
}
