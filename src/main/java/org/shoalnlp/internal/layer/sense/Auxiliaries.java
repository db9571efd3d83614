package org.shoalnlp.internal.layer.sense;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.text.PennTags;

/**
 * Tells from the tags whether "be", "have" or "do" only helps another verb, and so has no sense.
 */
final class Auxiliaries {
  /** The forms of the verbs that each one helps. */
  private static final Map<String, Set<String>> HELPED =
      Map.of("be", Set.of("VBG", "VBN"), "have", Set.of("VBN"), "do", Set.of("VB"));

  private static final Set<String> NOT_FINITE =
      Set.of("be", "been", "being", "having", "doing", "done");
  private static final Predicate<String> IN_SUBJECT =
      PennTags.matching("DT|PRP.?|NN.*|JJ.*|CD|POS|EX");
  private static final Predicate<String> JOINS_SUBJECT = PennTags.matching("IN|CC|HYPH");
  private static final Predicate<String> ENDS_SUBJECT =
      PennTags.matching("NN.*|PRP|CD|RB.?|VB[DPZ]");
  private static final Predicate<String> RELATIVE = PennTags.matching("WP|WDT");
  private static final Predicate<String> FINITE = PennTags.matching("VB[DPZ]");
  private static final Predicate<String> BEFORE_QUESTION = PennTags.matching("``|,|:|CC|VB.?|PRP");
  private static final Predicate<String> IN_STATEMENT = PennTags.matching("VB.?|PRP");

  private Auxiliaries() {}

  static boolean isAt(Context context, int word, String form) {
    return WordNet.get().lemmas(form, "v").stream()
        .anyMatch(lemma -> HELPED.containsKey(lemma) && helps(context, word, form, lemma));
  }

  private static boolean helps(Context context, int word, String form, String lemma) {
    String[] tags = context.sentence.tags();
    int next = word + 1;
    // In a question the subject stands between an auxiliary and its verb.
    boolean inverted = !NOT_FINITE.contains(form) && opensQuestion(context, word);
    while (next < tags.length
        && (tags[next].startsWith("RB")
            || (next == word + 1 && tags[next].equals("PRP") && !form.startsWith("ha"))
            || (inverted && IN_SUBJECT.test(tags[next])))) {
      next++;
    }
    return (next < tags.length && PennTags.isVerb(tags[next]))
        || (inverted && asks(context) && helpsAfterLongSubject(tags, next, lemma));
  }

  /**
   * As in "Has the ferry from Oslo arrived?" and "Do people who sail get seasick?". It goes on from
   * where the plain start of the subject ends, and wants the right form of the verb.
   */
  private static boolean helpsAfterLongSubject(String[] tags, int rest, String lemma) {
    boolean awaitsRelativeVerb = false;
    for (int next = rest; next < tags.length; next++) {
      String tag = tags[next];
      if (HELPED.getOrDefault(lemma, Set.of()).contains(tag)) {
        return !awaitsRelativeVerb && ENDS_SUBJECT.test(tags[next - 1]);
      } else if (RELATIVE.test(tag) && !lemma.equals("be")) {
        // After "be" the participle is more often the clause's own: "Is it he who was hired?"
        awaitsRelativeVerb = true;
      } else if (awaitsRelativeVerb && FINITE.test(tag)) {
        awaitsRelativeVerb = false;
      } else if (!IN_SUBJECT.test(tag) && !JOINS_SUBJECT.test(tag) && !tag.startsWith("RB")) {
        return false;
      }
    }
    return false;
  }

  private static boolean opensQuestion(Context context, int word) {
    String[] tags = context.sentence.tags();
    int start = word;
    while (start > 0 && word - start < 4 && !BEFORE_QUESTION.test(tags[start - 1])) {
      start--;
    }
    return start == word
        ? word == 0 || (!IN_STATEMENT.test(tags[word - 1]) && asks(context))
        : tags[start].startsWith("W");
  }

  private static boolean asks(Context context) {
    return Arrays.asList(context.forms).contains("?");
  }
}
