package org.shoalnlp.internal.layer.lemma;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;

/** The lemmas that only the words around a form tell: 's is "is" or "has", and bases two nouns. */
final class Homographs {
  /** These are never passive, so 's before their participle is "has". */
  private static final Set<String> INTRANSITIVE =
      words(
          """
          appear arrive be become begin come cry decide die disappear emerge exist fall fail fly get grow happen have laugh leave live manage
          remain rise run seem sit sleep stand stay swim travel try wait walk
          """);

  /** A person is seldom the object of these. */
  private static final Set<String> DONE_BY_PEOPLE =
      words(
          """
          agree change drink eat learn move promise quit read return say speak start stop win work write
          """);

  private static final Set<String> PEOPLE = words("he she who everyone someone somebody nobody");

  /** These have a noun after them even in the passive, as in "it's called a pump". */
  private static final Set<String> NAMING =
      words("allow call consider deem dub entitle label name owe pronounce spell term title");

  private static final Predicate<String> STARTS_OBJECT =
      PennTags.matching("DT|PDT|PRP.?|NN.*|CD|JJ");
  private static final Set<String> STARTS_TIME = words("every each all today tomorrow tonight");
  private static final Set<String> ASKS = words("what where who how when why");

  /** By plural, its everyday singular and its learned one. */
  private static final Map<String, List<String>> PLURALS =
      Map.of(
          "bases", List.of("base", "basis"),
          "axes", List.of("axe", "axis"),
          "ellipses", List.of("ellipse", "ellipsis"));

  /** Nouns of reasoning and of geometry, which take the learned singular. */
  private static final Set<String> BEFORE_LEARNED =
      words(
          """
          biological cellular conceptual coordinate empirical factual genetic horizontal legal major minor molecular neural principal
          scientific theoretical vertical x y z
          """);

  private Homographs() {}

  private static Set<String> words(String list) {
    return Set.of(list.strip().split("\\s+", -1));
  }

  /** The lemma of a word, or null if its form and tag are enough to find it. */
  static @Nullable String lemma(PlainSentence sentence, String[] forms, int word) {
    String tag = sentence.anyTag(word);
    if (forms[word].startsWith("'") && (tag.equals("MD") || PennTags.isVerb(tag))) {
      return auxiliary(sentence, forms, word);
    }
    return tag.equals("NNS") && forms[word].endsWith("es") ? singular(forms, word) : null;
  }

  private static @Nullable String auxiliary(PlainSentence sentence, String[] forms, int word) {
    boolean asks = ASKS.contains(at(forms, word - 1));
    int verb = word + 1;
    while (verb < forms.length
        && (sentence.anyTag(verb).equals("RB") || (asks && sentence.anyTag(verb).equals("PRP")))) {
      verb++;
    }
    String tag = verb < forms.length ? sentence.anyTag(verb) : "";
    boolean isPast = tag.equals("VBN") || tag.equals("VBD");
    boolean hasSubject = asks && verb > word + 1 && sentence.anyTag(word + 1).equals("PRP");
    if (hasSubject && (tag.equals("VB") || tag.equals("VBP"))) {
      return "do";
    }
    return switch (at(forms, word)) {
      case "'d" -> isPast || at(forms, word + 1).equals("better") ? "have" : null;
      case "'s" -> isPast && isPerfect(sentence, forms, word, verb) ? "have" : null;
      default -> null;
    };
  }

  /** A participle is active if it has an object, or if it cannot have one. */
  private static boolean isPerfect(
      PlainSentence sentence, String[] forms, int auxiliary, int verb) {
    String lemma = Morphology.lemma(forms[verb], "VBN");
    int next = verb + 1;
    next += next < forms.length && sentence.anyTag(next).equals("RP") ? 1 : 0;
    boolean hasObject =
        next < forms.length
            && STARTS_OBJECT.test(sentence.anyTag(next))
            && !STARTS_TIME.contains(at(forms, next));
    return INTRANSITIVE.contains(lemma)
        || (DONE_BY_PEOPLE.contains(lemma) && PEOPLE.contains(at(forms, auxiliary - 1)))
        || (lemma.equals("go") && at(forms, next).matches("to|home|back|out|away|into"))
        || (hasObject && !NAMING.contains(lemma));
  }

  private static @Nullable String singular(String[] forms, int word) {
    String plural = at(forms, word);
    String before = at(forms, word - 1);
    List<String> singulars = PLURALS.getOrDefault(plural, WordNet.get().exceptions(plural, "n"));
    if (singulars.size() < 2) {
      return null;
    }
    for (String singular : singulars) {
      if (!WordNet.get().meanings(before + "_" + singular, "n").isEmpty()) {
        return singular;
      }
    }
    boolean learned = BEFORE_LEARNED.contains(before) || at(forms, word + 1).matches("of|for");
    return PLURALS.containsKey(plural) ? singulars.get(learned ? 1 : 0) : null;
  }

  private static String at(String[] forms, int word) {
    return word < 0 || word >= forms.length ? "" : Forms.lower(forms[word]);
  }
}
