package org.shoalnlp.internal.app.corpora;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoalnlp.internal.layer.segment.WordClasses;

/** What paragraphs show about sentences, although nobody has marked those. */
final class RawSentences {
  private static final Pattern MAY_END = Pattern.compile("(?<=[.?!…]|[.?!…][\"”’)]) ");
  private static final Pattern PLAIN_START = Pattern.compile("[\"“]?\\p{Lu}\\S*( \\S+){2,}");
  private static final Pattern PLAIN_END = Pattern.compile(".*\\p{Ll}{4}[.?!][\"”]?");
  private static final Pattern EXCLAIMS = Pattern.compile(".*[?!][\"”]");
  private static final Pattern NAME_AND_VERB =
      Pattern.compile(
          "(?:I|\\p{Lu}\\p{Ll}+(?: \\p{Lu}\\p{Ll}+)?) (\\p{Ll}+)(?: \\p{Ll}+ly)?[.,].*");

  /** Sentences that start a paragraph. */
  final List<String> first = new ArrayList<>();

  /** Sentences that end a paragraph, with a mark or a word that might have let them go on. */
  final List<String> doubtful = new ArrayList<>();

  /** Quoted questions and cries, each with the words that say who spoke. */
  final List<String> spoken = new ArrayList<>();

  private final WordClasses classes;

  RawSentences(List<String> paragraphs, WordClasses classes) {
    this.classes = classes;
    paragraphs.forEach(this::read);
  }

  private void read(String paragraph) {
    String[] pieces = MAY_END.split(paragraph.strip(), -1);
    String last = pieces[pieces.length - 1];
    if (isSentence(pieces[0]) && PLAIN_END.matcher(pieces[0]).matches()) {
      first.add(pieces[0]);
    }
    if (isSentence(last) && isDoubtful(last)) {
      doubtful.add(last);
    }
    for (int i = 1; i < pieces.length; i++) {
      if (EXCLAIMS.matcher(pieces[i - 1]).matches() && namesSpeaker(pieces[i])) {
        spoken.add(pieces[i - 1] + " " + pieces[i]);
      }
    }
  }

  private static boolean isSentence(String piece) {
    return piece.length() < 200 && PLAIN_START.matcher(piece).matches();
  }

  private boolean isDoubtful(String sentence) {
    String word = sentence.substring(sentence.lastIndexOf(' ') + 1, sentence.length() - 1);
    if (!sentence.endsWith(".")) {
      return sentence.matches(".*([.?!][\"”)]|…)");
    }
    // A paragraph that ends in a title has been cut in the wrong place.
    return !classes.has(WordClasses.LEADING, word)
        && !(classes.has(BoundaryLists.TITLE, word) && Character.isUpperCase(word.charAt(0)))
        && (word.matches(".*\\..?|°?\\p{Lu}|\\p{L}{1,4}") || classes.has(WordClasses.KEPT, word));
  }

  private boolean namesSpeaker(String piece) {
    Matcher tag = NAME_AND_VERB.matcher(piece);
    return Character.isLowerCase(piece.charAt(0))
        || (tag.matches() && classes.has(BoundaryLists.SPEECH, tag.group(1)));
  }
}
