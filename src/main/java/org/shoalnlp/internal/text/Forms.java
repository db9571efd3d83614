package org.shoalnlp.internal.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

/**
 * The spellings that models see, in training and in use: Penn Treebank quotes and contractions,
 * plain brackets, half-width forms, and no HTML. The user's text itself is never changed.
 */
public final class Forms {
  public static final String OPEN_QUOTE = "``";
  public static final String CLOSE_QUOTE = "''";

  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          Map.entry("-LRB-", "("),
          Map.entry("-RRB-", ")"),
          Map.entry("-LCB-", "{"),
          Map.entry("-RCB-", "}"),
          Map.entry("-LSB-", "["),
          Map.entry("-RSB-", "]"),
          Map.entry("COMMA", ","),
          Map.entry("“", OPEN_QUOTE),
          Map.entry("„", OPEN_QUOTE),
          Map.entry("«", OPEN_QUOTE),
          Map.entry("”", CLOSE_QUOTE),
          Map.entry("»", CLOSE_QUOTE),
          Map.entry("‘", "`"),
          Map.entry("—", "--"),
          Map.entry("–", "--"),
          Map.entry("―", "--"),
          Map.entry("…", "..."),
          Map.entry("£", "#"),
          Map.entry("€", "$"),
          Map.entry("¥", "$"));

  /** By ASCII character, whether it is never respelled. The last entry serves all others. */
  private static final boolean[] PLAIN = new boolean[128];

  static {
    for (char c = ' '; c <= 'z'; c++) {
      PLAIN[c] = "\\\"`'&<".indexOf(c) < 0;
    }
  }

  private Forms() {}

  /** The words as models see them. The array is the argument itself when nothing changes. */
  public static String[] words(String[] words) {
    String[] forms = spellings(words);
    for (int i = 1; i < forms.length; i++) {
      if (Contractions.mayBeEnding(forms[i])) {
        String[] pair = Contractions.respelled(forms[i - 1], forms[i]);
        if (pair.length > 0 && !pair[1].equals(forms[i])) {
          forms = forms == words ? words.clone() : forms;
          System.arraycopy(pair, 0, forms, i - 1, 2);
        }
      }
    }
    return forms;
  }

  private static String[] spellings(String[] words) {
    String[] forms = words;
    boolean inQuote = false;
    for (int i = 0; i < words.length; i++) {
      if (isPlain(words[i])) {
        continue;
      }
      String form = respell(words[i]);
      if (form.equals("\"")) {
        form = inQuote || closesEarlierQuote(words, i) ? CLOSE_QUOTE : OPEN_QUOTE;
      }
      inQuote = form.equals(OPEN_QUOTE) || (inQuote && !form.equals(CLOSE_QUOTE));
      if (!form.equals(words[i])) {
        forms = forms == words ? words.clone() : forms;
        forms[i] = form;
      }
    }
    return forms;
  }

  /** Whether a straight quote with no opening one before it ends a quotation all the same. */
  private static boolean closesEarlierQuote(String[] words, int at) {
    if (at == 0 || at == words.length - 1) {
      return at > 0;
    }
    boolean another = Arrays.asList(words).subList(at + 1, words.length).contains("\"");
    return !another && ",.!?".contains(words[at - 1]) && !isCapitalized(words[at + 1]);
  }

  private static boolean isPlain(String word) {
    boolean plain = true;
    for (int i = 0; i < word.length(); i++) {
      plain &= PLAIN[Math.min(word.charAt(i), PLAIN.length - 1)];
    }
    return plain && !word.startsWith("-") && !word.startsWith("COMMA");
  }

  private static String respell(String written) {
    String word = WebMarkup.shown(written);
    String known = SPELLINGS.get(word);
    if (known != null) {
      return known;
    }
    String form = Typography.plain(halfWidth(word)).replace("\\/", "/").replace("\\*", "*");
    return Normalizer.normalize(form, Normalizer.Form.NFC);
  }

  /** Replaces full-width forms by ASCII, character for character. */
  public static String halfWidth(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = halfWidth(chars[i]);
    }
    return new String(chars);
  }

  public static char halfWidth(char c) {
    return c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
  }

  /** The tags as models see them. The array is the argument itself when nothing changes. */
  public static String[] tags(String[] tags) {
    String[] forms = tags;
    for (int i = 0; i < tags.length; i++) {
      if (tags[i].length() == 1 && (tags[i].charAt(0) == '(' || tags[i].charAt(0) == ')')) {
        forms = forms == tags ? tags.clone() : forms;
        forms[i] = tags[i].charAt(0) == '(' ? "-LRB-" : "-RRB-";
      }
    }
    return forms;
  }

  public static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  /** A regular verb's form after "he" or "she". */
  public static String withS(String verb) {
    return verb.matches(".*([sxzo]|[cs]h)")
        ? verb + "es"
        : verb.replaceFirst("(?<=[^aeiou])y$", "ie") + "s";
  }

  public static String capitalized(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  public static boolean isCapitalized(String word) {
    return !word.isEmpty() && Character.isUpperCase(word.charAt(0));
  }

  /** White space of any kind, and the invisible characters that separate words like it. */
  public static boolean isSpace(char c) {
    return c <= ' '
        || (c >= 0x7f
            && (c <= 0xa0
                || c == 0x200b
                || c == 0xfeff
                || c >= 0xfffe
                || Character.isSpaceChar(c)));
  }

  /** A letter of an alphabet or a digit, in either width. */
  public static boolean isLatinOrDigit(char c) {
    char half = halfWidth(c);
    return half < 0x2000 && Character.isLetterOrDigit(half);
  }

  /** Whether the words are mostly in Chinese characters, and so are written without spaces. */
  public static boolean isChinese(String[] words) {
    int balance = 0;
    for (String word : words) {
      int last = word.isEmpty() ? ' ' : word.codePointBefore(word.length());
      if (last >= 0x3000 && Character.isIdeographic(last)) {
        balance += 2;
      } else if (Character.isLetter(last)) {
        balance--;
      }
    }
    return balance > 0;
  }
}
