package org.shoalnlp.internal.io.format;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainSentence;

/** Finds the text of a CoNLL-U sentence, and the place of each word in it. */
final class ConlluText {
  /** Some words as the text spells them. */
  private record Token(String form, int begin, int end, boolean spaceAfter) {}

  private ConlluText() {}

  /**
   * The comment's text if it has just these tokens, and else one made of them and their {@code
   * SpaceAfter}. It sets the offsets. Null for a sentence that says nothing about its spaces.
   */
  static @Nullable String of(PlainSentence sentence, List<String> lines) {
    List<Token> tokens = tokens(sentence.words(), lines);
    String stated = ConlluRows.comment(lines, "text").orElse("");
    if (place(tokens, stated, sentence)) {
      return stated;
    }
    if (tokens.size() == sentence.size() && tokens.stream().allMatch(Token::spaceAfter)) {
      return null;
    }
    String made =
        tokens.stream()
            .map(token -> token.spaceAfter ? token.form + " " : token.form)
            .collect(joining())
            .strip();
    return place(tokens, made, sentence) ? made : null;
  }

  private static List<Token> tokens(String[] words, List<String> lines) {
    List<Token> tokens = new ArrayList<>();
    int word = 0;
    int covered = 0;
    for (String line : lines) {
      boolean isWord = ConlluRows.isWord(line);
      int size = isWord ? 1 : ConlluRows.wordsIn(line);
      if (size > 0 && word >= covered && word + size <= words.length) {
        String[] cells = line.split("\t", -1);
        covered = word + size;
        tokens.add(
            new Token(
                isWord ? words[word] : cells[ConlluRows.FORM],
                word,
                covered,
                !cells[ConlluRows.MISC].contains(ConlluRows.NO_SPACE)));
      }
      word += isWord ? 1 : 0;
    }
    return tokens;
  }

  private static boolean place(List<Token> tokens, String text, PlainSentence sentence) {
    int at = 0;
    for (Token token : tokens) {
      while (!text.startsWith(token.form, at)
          && at < text.length()
          && Forms.isSpace(text.charAt(at))) {
        at++;
      }
      if (token.form.isEmpty() || !text.startsWith(token.form, at)) {
        return false;
      }
      place(token, at, sentence);
      at += token.form.length();
    }
    return at == text.length();
  }

  /**
   * The words of "don't" have characters of their own, while those of the French "du" share its.
   */
  private static void place(Token token, int begin, PlainSentence sentence) {
    String[] words = Arrays.copyOfRange(sentence.words(), token.begin, token.end);
    boolean spelledOut = String.join("", words).equals(token.form);
    for (int word = token.begin, at = begin; word < token.end; word++) {
      sentence.begins()[word] = spelledOut ? at : begin;
      at += sentence.words()[word].length();
      sentence.ends()[word] = spelledOut ? at : begin + token.form.length();
    }
  }
}
