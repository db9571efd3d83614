package org.shoalnlp.internal.layer.tree;

import java.util.Set;
import org.shoalnlp.internal.text.PennTags;

/**
 * What the rest of a sentence holds, as seen from each word. The parser reads from left to right,
 * and needs this to tell whether a clause ends here or goes on. Landmarks are the words that hint
 * at clauses: verbs, conjunctions, relative words and punctuation.
 */
final class Outlook {
  private static final Set<String> FINITE = Set.of("VBD", "VBP", "VBZ", "MD");
  private static final Set<String> SUBORDINATORS =
      Set.of("that", "because", "if", "while", "although", "though", "whether", "unless");
  private static final int BITS = 16;
  private static final int MOST_FINITE = 2;

  /** By word, the landmarks from there on, the nearest in the lowest bits. */
  private final long[] landmarks;

  private final int[] finiteVerbs;
  private final int[] openQuotes;

  Outlook(String[] forms, String[] tags) {
    int size = forms.length;
    landmarks = new long[size + 1];
    finiteVerbs = new int[size + 1];
    for (int i = size - 1; i >= 0; i--) {
      String kind = landmark(forms[i], tags, i);
      landmarks[i] =
          kind.isEmpty()
              ? landmarks[i + 1]
              : (landmarks[i + 1] << BITS) | (kind.hashCode() & 0xffff);
      finiteVerbs[i] =
          Math.min(MOST_FINITE, finiteVerbs[i + 1] + (FINITE.contains(tags[i]) ? 1 : 0));
    }
    openQuotes = new int[size + 1];
    openQuotes[0] = -1;
    for (int i = 0; i < size; i++) {
      openQuotes[i + 1] = tags[i].equals("``") ? i : tags[i].equals("''") ? -1 : openQuotes[i];
    }
  }

  private static String landmark(String form, String[] tags, int word) {
    String tag = tags[word];
    if (FINITE.contains(tag)) {
      return "finite";
    } else if (PennTags.isVerb(tag)) {
      // A verb after an auxiliary belongs to that one's group.
      int before = word > 1 && tags[word - 1].equals("RB") ? word - 2 : word - 1;
      return before >= 0 && (PennTags.isVerb(tags[before]) || tags[before].equals("MD")) ? "" : tag;
    } else if (tag.equals("IN")) {
      return SUBORDINATORS.contains(form) ? tag : "";
    }
    return tag.startsWith("W") ? "W" : tag.equals("CC") || PennTags.isPunctuation(tag) ? tag : "";
  }

  /** Up to three landmarks, from a word on. */
  long landmarks(int word, int count) {
    return landmarks[word] & ((1L << (BITS * count)) - 1);
  }

  int finiteVerbs(int word) {
    return finiteVerbs[word];
  }

  /** Where the quotation that is open before a word began, or -1. */
  int openQuote(int word) {
    return openQuotes[word];
  }
}
