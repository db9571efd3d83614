package org.shoalnlp.internal.layer.role;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.shoalnlp.internal.layer.lemma.Morphology;
import org.shoalnlp.internal.layer.tree.Words;
import org.shoalnlp.internal.text.PennTags;

/** Tells whether a sentence has the words that a roleset such as {@code stir_up.04} asks for. */
public final class Particles {
  /** In words after the verb. An object may stand between a verb and its particle. */
  private static final int REACH = 10;

  /** These end the search for a verb's particle, which would belong to what follows them. */
  private static final Set<String> BARRIERS = Set.of("TO", "MD", "CC", ",", ":", ".");

  private Particles() {}

  /**
   * Which of some rolesets a verb may have. It has none of another word if there are some of its
   * own, as "sell" is never {@code sale.05}, and none whose particle is another word's, as in
   * "added salt to warm up".
   *
   * @param lemma may be the name of a frame file, as corpora put "like" under "liken"
   */
  public static Predicate<String> fitting(
      List<String> rolesets, String lemma, Words words, int verb) {
    String written = Morphology.lemma(words.forms[verb], words.tags[verb]);
    Predicate<String> isOwn = roleset -> isOf(roleset, lemma) || isOf(roleset, written);
    boolean hasOwn = rolesets.stream().anyMatch(isOwn);
    int end = verb + 1;
    while (end < words.size() && !endsReach(words, end)) {
      end++;
    }
    // The "up" of "up to five" is no particle either.
    boolean counts =
        end + 1 < words.size()
            && words.forms[end].equals("to")
            && words.tags[end + 1].matches("CD|\\$")
            && !words.tags[end - 1].equals("RP");
    String[] reached =
        Arrays.copyOf(
            words.forms, counts ? Math.max(verb + 1, end - 1) : Math.min(words.size(), end + 1));
    return roleset -> (!hasOwn || isOwn.test(roleset)) && allow(roleset, reached, verb);
  }

  private static boolean isOf(String roleset, String lemma) {
    return roleset.startsWith(lemma + ".") || roleset.startsWith(lemma + "_");
  }

  private static boolean endsReach(Words words, int word) {
    return PennTags.isVerb(words.tags[word]) || BARRIERS.contains(words.tags[word]);
  }

  /** {@code forms} are the sentence's words in lower case. */
  public static boolean allow(String roleset, String[] forms, int verb) {
    int joint = roleset.indexOf('_');
    if (joint < 0) {
      return true;
    }
    int dot = roleset.lastIndexOf('.');
    String particle =
        roleset.substring(joint + 1, dot > joint ? dot : roleset.length()).split("_", -1)[0];
    // A noun such as "takeover" holds its particle.
    return (forms[verb].length() > joint + 1
            && (forms[verb].endsWith(particle) || forms[verb].startsWith(particle)))
        || Arrays.asList(forms)
            .subList(verb + 1, Math.min(forms.length, verb + 1 + REACH))
            .contains(particle);
  }
}
