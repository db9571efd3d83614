package org.shoalnlp.internal.layer.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.primitive.LazyArray;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * Cuts English text into sentences and tokens. Tokens are given as begin and end offsets in turn.
 */
public final class EnglishSegmenter {
  public static final String MODEL = "en-sentence.model";

  private static final LazyArray<BoundaryModel> BUNDLED =
      new LazyArray<>(
          1,
          only ->
              BoundaryModel.read(
                  new ModelInput(ModelFile.open(Locations.MODELS + MODEL).payload())));

  private EnglishSegmenter() {}

  /** The tokens of each sentence in a part of the text. */
  public static List<int[]> split(String text, int begin, int end, SegmentOptions options) {
    BoundaryModel model = BUNDLED.get(0);
    CleanText clean = new CleanText(text, begin, end);
    int[] tokens =
        Tokenizer.offsets(
            clean.text,
            clean.begin,
            clean.end,
            word -> model.classes().mayLeadNumber(word) || options.abbreviations().has(word));
    List<int[]> sentences = new ArrayList<>();
    for (int[] found : model.split(clean.text, tokens, options)) {
      int[] cut = options.hyphens() == Hyphens.SPLIT ? Compounds.split(clean.text, found) : found;
      clean.restore(cut);
      // Cutting compounds may take a sentence past the limit.
      for (int at = 0; at < cut.length; at += 2 * Limits.RUNNING_SENTENCE) {
        sentences.add(
            Arrays.copyOfRange(cut, at, Math.min(cut.length, at + 2 * Limits.RUNNING_SENTENCE)));
      }
    }
    return sentences;
  }

  /** The tokens of a part of the text, cut in the default way. */
  public static int[] tokens(String text, int begin, int end) {
    return tokens(text, begin, end, SegmentOptions.DEFAULT);
  }

  /** The tokens of a part of the text. */
  public static int[] tokens(String text, int begin, int end, SegmentOptions options) {
    return split(text, begin, end, options).stream().flatMapToInt(Arrays::stream).toArray();
  }

  /** A text that is known to be one sentence, cut into words. */
  public static PlainSentence sentence(String text) {
    return PlainSentence.at(text, tokens(text, 0, text.length()));
  }

  /**
   * A word such as "don't" that another segmenter has left in one piece, if there is one. Among
   * tokens that split other contractions, it is only a slip.
   */
  public static Optional<String> wholeContraction(List<PlainSentence> sentences) {
    for (PlainSentence sentence : sentences) {
      for (String word : sentence.words()) {
        int length = word.length();
        if (length > 3
            && (Tokenizer.isApostrophe(word.charAt(length - 2))
                || Tokenizer.isApostrophe(word.charAt(length - 3)))
            && word.matches("(?i)\\p{L}+(n.t|.(re|ve|ll))|(it|that|he|she).s")
            && tokens(word, 0, length).length > 2) {
          return splitsContractions(sentences) ? Optional.empty() : Optional.of(word);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean splitsContractions(List<PlainSentence> sentences) {
    return sentences.stream()
        .flatMap(sentence -> Arrays.stream(sentence.words()))
        .anyMatch(word -> word.length() == 3 && word.matches("(?i)n['’]t|['’](re|ve|ll)"));
  }

  /** Whether a sentence ends between two words of a corpus that marks no sentences itself. */
  public static boolean endsBetween(String word, String next) {
    return word.matches("[.!?。]+") && !next.matches("[.!?)\\]”’]+|''|-RRB-");
  }

  /** The tokens of each sentence, for tokens that are given. */
  public static List<int[]> sentences(String text, int[] tokens, SegmentOptions options) {
    return BUNDLED.get(0).group(text, tokens, options);
  }
}
