package org.shoalnlp.internal.layer.lemma;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The lemmas of contractions, auxiliaries and pronouns, as Universal Dependencies has them. */
final class ClosedClasses {
  /** Keyed by a form, or by a form, a slash and the first letters of a tag. */
  private static final Map<String, String> LEMMAS = new HashMap<>();

  static {
    add(
        "be",
        "am/V are/V is/V was/V were/V been/V 'm 're 's/V s/V m/V r/V re/V ai/V is/A are/A am/A"
            + " 's/A");
    add("have", "'ve ve/V 'd/V has/V had/V");
    add("do", "does/V did/V done/V");
    add("will", "'ll ll/M wo/M");
    add("would", "'d/M d/M");
    add("can", "ca/M");
    add("shall", "sha/M");
    add("not", "n't nt/R");
    add("go", "gon/V");
    add("want", "wan/V");
    add("to", "na/T ta/T");
    add("a", "an/D");
    add("this", "these");
    add("that", "those");
    add("I", "i/PR me/PR");
    add("we", "us/PR 's/PR");
    add("he", "him");
    add("they", "them 'em");
    add("more", "more");
    add("most", "most");
    add("less", "less");
    add("least", "least");
  }

  private ClosedClasses() {}

  private static void add(String lemma, String keys) {
    for (String key : keys.split(" ", -1)) {
      LEMMAS.put(key, lemma);
    }
  }

  static @Nullable String lemma(String form, String tag) {
    if (form.length() > 5 || tag.isEmpty() || tag.startsWith("NNP")) {
      return null;
    } else if (form.equals("her")) {
      return tag.equals("PRP") ? "she" : form;
    }
    String byTag = LEMMAS.get(form + "/" + (tag.startsWith("PR") ? "PR" : tag.substring(0, 1)));
    return byTag != null ? byTag : LEMMAS.get(form);
  }
}
