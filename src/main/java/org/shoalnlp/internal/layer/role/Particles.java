package org.shoalnlp.internal.layer.role;

import java.util.Arrays;

/** Tells whether a sentence has the words that a roleset such as {@code stir_up.04} asks for. */
public final class Particles {
  /** In words after the verb. An object may stand between a verb and its particle. */
  private static final int REACH = 10;

  private Particles() {}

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
