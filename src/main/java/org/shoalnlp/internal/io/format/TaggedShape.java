package org.shoalnlp.internal.io.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells {@code word/TAG} and {@code word_TAG}, with or without chunks, from prose with slashes. */
final class TaggedShape {
  /** The start of a chunk whose label comes first, as OpenNLP writes it. */
  static final Pattern LABEL_FIRST = Pattern.compile("\\[[A-Z][A-Z-]{0,9}");

  private static final Pattern PHRASE = Pattern.compile("\\[(NP|VP|PP|ADJP|ADVP|SBAR|PRT|INTJ)");
  private static final Pattern BRACKET = Pattern.compile("\\[|\\]\\w*|=+|" + LABEL_FIRST);
  private static final Pattern TAGGED =
      Pattern.compile(
          "\\[?(\\S+)/([A-Z][A-Za-z$|-]{0,9}|[a-z]{1,4}|[-.,:#$`'()\"]{1,2}|-[A-Z]+-)(\\]\\S*)?");

  /** Enough words for the tags of any set to come again and again. */
  private static final int MANY = 40;

  private record Tagged(String word, String tag) {}

  private TaggedShape() {}

  static Optional<Format> detect(List<String> tokens) {
    List<String> words = withoutBrackets(tokens);
    if (hasChunksWithoutTags(tokens)) {
      return Optional.of(Format.BRACKETS);
    } else if (!usesSlashes(words) && !usesUnderscores(tokens)) {
      return Optional.empty();
    }
    boolean bracketed =
        tokens.stream().anyMatch(token -> token.matches("\\]\\w*|.+[/_][^/_]+\\][^/_]*"));
    return Optional.of(bracketed ? Format.BRACKETS : Format.TAGGED);
  }

  private static List<String> withoutBrackets(List<String> tokens) {
    return tokens.stream().filter(token -> !BRACKET.matcher(token).matches()).toList();
  }

  /** As in {@code [NP the crew ] [VP left ] .} */
  static boolean hasChunksWithoutTags(List<String> tokens) {
    long chunks = tokens.stream().filter(PHRASE.asMatchPredicate()).count();
    List<String> words = withoutBrackets(tokens);
    return chunks > 1
        && chunks * 5 > words.size()
        && !usesSlashes(words)
        && !usesUnderscores(tokens);
  }

  static boolean usesUnderscores(List<String> tokens) {
    return Detector.most(
        withoutBrackets(tokens),
        word ->
            word.lastIndexOf('_') > 0
                && Detector.isTag(
                    word.substring(word.lastIndexOf('_') + 1).replaceFirst("\\].*", "")));
  }

  private static boolean usesSlashes(List<String> words) {
    List<Tagged> tagged =
        words.stream()
            .filter(word -> !word.contains("://"))
            .map(TAGGED::matcher)
            .filter(Matcher::matches)
            .map(parts -> new Tagged(parts.group(1), parts.group(2)))
            .toList();
    return tagged.size() * 5L > words.size() * 3L && hasTagSet(tagged);
  }

  /**
   * Whether what follows the slashes are tags, and not words, as in {@code he/she} or {@code I/O}.
   */
  private static boolean hasTagSet(List<Tagged> tagged) {
    long tags = tagged.stream().map(Tagged::tag).distinct().count();
    long words = tagged.stream().map(Tagged::word).distinct().count();
    long knownInAnyCase =
        tagged.stream().filter(each -> Detector.isTag(each.tag.toUpperCase(Locale.ROOT))).count();
    return tagged.stream().anyMatch(each -> each.word.matches("[.,!?。，]"))
        || Detector.most(tagged, TaggedShape::isPlainlyTagged)
        || (tags > 1 && knownInAnyCase > 1 && knownInAnyCase * 5 > tagged.size() * 3L)
        || (words >= MANY && tags > 3 && tags * 3 < words);
  }

  private static boolean isPlainlyTagged(Tagged each) {
    boolean capitalTag = each.tag.matches("[A-Z][A-Z$|-]+");
    return Detector.isTag(each.tag)
        || each.tag.equals("-")
        || (capitalTag && each.word.chars().anyMatch(Character::isLowerCase))
        || each.word.codePoints().anyMatch(Character::isIdeographic);
  }
}
