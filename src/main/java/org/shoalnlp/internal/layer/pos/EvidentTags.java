package org.shoalnlp.internal.layer.pos;

import java.util.regex.Pattern;
import org.shoalnlp.internal.text.Typography;

/**
 * Corrects Penn Treebank tags that a token's own characters rule out. The corpora have few emoji
 * and addresses, so a model may take one for whatever the sentence lacks, even for its verb.
 */
public final class EvidentTags {
  private static final Pattern UNIT =
      Pattern.compile("[°º˚][A-Za-z](/.+)?|[℃℉]|\\p{L}[\\p{L}/]*[²³]");

  private EvidentTags() {}

  public static void apply(String[] words, String[] tags) {
    for (int i = 0; i < words.length; i++) {
      String word = words[i];
      // Most words start with a plain letter and are short, and those are left alone quickly.
      if (isUnit(word)) {
        tags[i] = "NN";
      } else if (!word.isEmpty()
          && word.charAt(0) > 0x2000
          && Character.getType(word.codePointAt(0)) == Character.OTHER_SYMBOL) {
        tags[i] = "SYM";
      } else if (word.length() > 1
          && Typography.plain(word.charAt(0)) == '-'
          && word.substring(1).matches("[\\d,.]*\\d")) {
        tags[i] = "CD";
      } else if (word.length() > 5 && !tags[i].startsWith("NN") && isAddress(word)) {
        tags[i] = "NN";
      }
    }
  }

  /** Such as °C or m², which the corpora spell otherwise. */
  private static boolean isUnit(String word) {
    return !word.isEmpty()
        && (word.charAt(0) >= '°' || word.charAt(word.length() - 1) >= '°')
        && UNIT.matcher(word).matches();
  }

  private static boolean isAddress(String word) {
    return (word.indexOf('@') > 0 && word.indexOf('.') > 0)
        || word.startsWith("www.")
        || word.contains("://");
  }
}
