package org.shoalnlp.internal.layer.lemma;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.primitive.RecentValues;
import org.shoalnlp.internal.text.Forms;

/**
 * The lemma of an English word, given its tag. WordNet's exceptions come first. Otherwise each way
 * to take the ending off is tried, and spelling and WordNet's frequencies decide between those that
 * give a word. It serves the lemma layer, senses and roles alike.
 */
public final class Morphology {
  private static final Pattern PREFIX =
      Pattern.compile("(re|un|over|under|mis|out|pre|co|up|de)(\\p{L}{3,})");

  /** One syllable with a short vowel. Its last letter is doubled before an ending: hop, hopping. */
  private static final Pattern WOULD_DOUBLE =
      Pattern.compile("(?:qu|[^aeiou])*[aeiouy][bdgklmnprtvz]");

  /** The ends of stems that have lost a silent e, for words that WordNet lacks. */
  private static final Pattern LOST_E =
      Pattern.compile(
          ".*([iy]z|[^aeo]at|[^s]s|[cuv]|[^aeioulrw]l|[^aeiou]ur|[dr]g|[^aeiou][aeiou][dkm])");

  private static final Pattern INVARIABLE =
      Pattern.compile("species|series|news|means|headquarters|clothes|.*(ss|[st]is|ous|virus)");

  private static final Pattern PLURAL_ACRONYM = Pattern.compile("\\p{Ll}?\\p{Lu}.*[\\p{Lu}\\d]s");

  /** New nouns in -ies are mostly pet words such as selfie, unless they have a learned ending. */
  private static final Pattern ENDS_IN_Y =
      Pattern.compile(".{2,}(it|[aeo]r|tr|[ae]nc|ac|log|ph|om|path|arch|erg|ps|plas|oid|gen)ies");

  private static final int SHORTEST_HEAD = 4;

  /** Nouns and verbs are most of the work, and few of them are new. */
  private static final RecentValues<String> NOUNS =
      new RecentValues<>(14, form -> inflected(form, "n"));

  private static final RecentValues<String> VERBS =
      new RecentValues<>(14, form -> inflected(form, "v"));

  private Morphology() {}

  /** Names keep their capitals, and other lemmas are in lower case. */
  public static String lemma(String word, String tag) {
    String form = Forms.lower(word);
    String closed = ClosedClasses.lemma(form, tag);
    if (closed != null) {
      return closed;
    } else if (isPluralAcronym(word, tag)) {
      return word.substring(0, word.length() - 1);
    }
    return switch (tag) {
      case "NNP", "PROPN" -> word;
      case "NNPS" -> recapitalized(inflected(form, "n"), word);
      case "NNS" -> NOUNS.get(form);
      case "VBD", "VBG", "VBN", "VBZ" -> VERBS.get(form);
      case "JJR", "JJS" -> inflected(form, "a");
      case "RBR", "RBS" ->
          WordNet.get().exceptions(form, "r").isEmpty()
              ? inflected(form, "a")
              : inflected(form, "r");
      case "VB", "VBP", "VERB", "AUX" -> unlessListed(form, "v");
      case "NN", "NOUN" -> unlessListed(form, "n");
      // A tagger takes cupsful and mothers-in-law for adjectives.
      default ->
          form.endsWith("sful") || form.contains("s-in-") || form.contains("s-at-")
              ? unlessListed(form, "n")
              : form;
    };
  }

  /** Such as APIs and PhDs, whatever kind of noun the tagger takes them for. */
  private static boolean isPluralAcronym(String word, String tag) {
    return word.length() > 2
        && word.charAt(word.length() - 2) < 'a'
        && (tag.startsWith("NN") || tag.equals("NOUN") || tag.equals("PROPN"))
        && PLURAL_ACRONYM.matcher(word).matches();
  }

  private static String recapitalized(String lemma, String word) {
    int same = 0;
    while (same < Math.min(lemma.length(), word.length())
        && Character.toLowerCase(word.charAt(same)) == lemma.charAt(same)) {
      same++;
    }
    return word.substring(0, same) + lemma.substring(same);
  }

  /** For a tag that does not say whether the word is inflected, or that may be wrong about it. */
  private static String unlessListed(String form, String pos) {
    String base = isWord(form, pos) ? form : inflected(form, pos);
    return isWord(base, pos) || isWord(base.replace('-', '_'), pos) ? base : form;
  }

  private static String inflected(String form, String pos) {
    if (pos.equals("n")
        && INVARIABLE.matcher(form).matches()
        && WordNet.get().exceptions(form, pos).isEmpty()) {
      return form;
    }
    if (pos.equals("n") && isSingularInS(form)) {
      return form;
    }
    String base = known(form, pos);
    if (base == null) {
      base = compound(form, pos);
    }
    if (base != null) {
      return base;
    }
    return isWord(form, pos) ? form : guess(form, pos);
  }

  /** A bus is no plural, but menus and taxis are, although WordNet has a noun "taxis". */
  private static boolean isSingularInS(String form) {
    return (form.endsWith("us") || form.endsWith("is"))
        && isWord(form, "n")
        && WordNet.get().exceptions(form, "n").isEmpty()
        && (form.length() < 5
            || frequency(form, "n") >= frequency(form.substring(0, form.length() - 1), "n"));
  }

  private static @Nullable String known(String form, String pos) {
    List<String> listed = WordNet.get().exceptions(form, pos);
    List<String> stems = stems(form, pos);
    stems.removeIf(stem -> !isWord(stem, pos));
    if (!listed.isEmpty()) {
      // The lists have "axes" under "ax" and "axis", but "leaves" not under "leave".
      return commonest(listed, pos);
    }
    if (stems.size() > 1 && !form.endsWith("s")) {
      stems.removeIf(
          stem ->
              WOULD_DOUBLE.matcher(stem).matches()
                  && form.startsWith(stem)
                  && isWord(stem + "e", pos)
                  && form.charAt(stem.length()) != stem.charAt(stem.length() - 1));
    }
    return stems.isEmpty() ? null : commonest(stems, pos);
  }

  /**
   * Words such as commanders-in-chief, cupsful, e-mailed and overpaid inflect one of their parts.
   */
  private static @Nullable String compound(String form, String pos) {
    int first = form.indexOf('-');
    int last = form.lastIndexOf('-') + 1;
    if (pos.equals("n") && form.endsWith("sful")) {
      return inflected(form.substring(0, form.length() - 3), pos) + "ful";
    } else if (first > 0 && last < form.length()) {
      String ending = inflected(form.substring(last), pos);
      return ending.equals(form.substring(last))
          ? inflected(form.substring(0, first), pos) + form.substring(first)
          : form.substring(0, last) + ending;
    }
    Matcher prefixed = PREFIX.matcher(form);
    String base = pos.equals("v") && prefixed.matches() ? known(prefixed.group(2), pos) : null;
    return base == null ? null : prefixed.group(1) + base;
  }

  /** Each way to take a regular ending off, the likeliest first. */
  private static List<String> stems(String form, String pos) {
    List<String> stems = new ArrayList<>(4);
    if (!pos.equals("a") && form.endsWith("s") && form.length() > 2) {
      stems.add(form.substring(0, form.length() - (form.endsWith("'s") ? 2 : 1)));
      if (form.endsWith("ies")) {
        stems.add(form.substring(0, form.length() - 3) + "y");
      } else if (form.matches(".*([sxzo]|[cs]h)es")) {
        stems.add(form.substring(0, form.length() - 2));
      }
    } else if (pos.equals("n") && form.endsWith("men")) {
      stems.add(form.substring(0, form.length() - 2) + "an");
    }
    String stem = pos.equals("n") ? form : withoutEnding(form, pos);
    if (!stem.equals(form)) {
      Collections.addAll(stems, stem + "e", stem, undoubled(stem));
      if (stem.endsWith("i")) {
        stems.add(stem.substring(0, stem.length() - 1) + "y");
      }
    }
    return stems;
  }

  private static String withoutEnding(String form, String pos) {
    for (String ending :
        pos.equals("v") ? List.of("ing", "ed", "in'", "in") : List.of("est", "er")) {
      if (form.endsWith(ending) && form.length() > ending.length() + 1) {
        return form.substring(0, form.length() - ending.length());
      }
    }
    return form;
  }

  private static String undoubled(String stem) {
    int last = stem.length() - 1;
    return stem.charAt(last) == stem.charAt(last - 1) && "bdgmnprt".indexOf(stem.charAt(last)) >= 0
        ? stem.substring(0, last)
        : stem;
  }

  /** By spelling alone. */
  private static String guess(String form, String pos) {
    if (form.endsWith("s") && !pos.equals("a")) {
      if (pos.equals("n") && form.endsWith("ies") && !endsInY(form)) {
        return form.substring(0, form.length() - 1);
      }
      return form.length() < 3
          ? form
          : form.replaceFirst("(?<=..)ies$", "y")
              .replaceFirst("(?<=ss|[xz]|[cs]h)es$|(?<!s)'?s$", "");
    }
    String stem = pos.equals("n") || form.endsWith("in") ? form : withoutEnding(form, pos);
    if (stem.equals(form)) {
      return form;
    } else if (stem.endsWith("i") && !form.endsWith("ing")) {
      return stem.substring(0, stem.length() - 1) + "y";
    }
    return LOST_E.matcher(stem).matches() || WOULD_DOUBLE.matcher(stem).matches()
        ? stem + "e"
        : undoubled(stem);
  }

  /** Whether an unknown plural in -ies has a learned ending, or ends in a noun such as "body". */
  private static boolean endsInY(String plural) {
    String singular = plural.substring(0, plural.length() - 3) + "y";
    return ENDS_IN_Y.matcher(plural).matches()
        || IntStream.rangeClosed(2, singular.length() - SHORTEST_HEAD)
            .anyMatch(head -> isWord(singular.substring(head), "n"));
  }

  private static boolean isWord(String lemma, String pos) {
    return !WordNet.get().meanings(lemma, pos).isEmpty();
  }

  private static String commonest(List<String> lemmas, String pos) {
    return lemmas.size() == 1
        ? lemmas.get(0)
        : Collections.max(lemmas, Comparator.comparingInt(lemma -> frequency(lemma, pos)));
  }

  private static int frequency(String lemma, String pos) {
    return WordNet.get().meanings(lemma, pos).stream()
        .mapToInt(meaning -> meaning.count() + 1)
        .sum();
  }
}
