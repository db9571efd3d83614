package org.shoalnlp.internal.layer.entity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.text.Forms;

/**
 * Finds English dates, times, money and percentages. Each word becomes a letter for its class, and
 * patterns then run over those letters.
 */
final class EnglishAmounts {
  private static final char OTHER = 'x';

  /** Each line has a class and its words. */
  private static final String WORDS =
      """
      M january february april june july september october november december
      m march may august jan feb mar apr jun jul aug sep sept oct nov dec
      m jan. feb. mar. apr. jun. jul. aug. sep. sept. oct. nov. dec.
      W monday tuesday wednesday thursday friday saturday sunday
      w mon tue tues wed thu thur thurs fri sat sun mon. tue. tues. wed. thu. thur. thurs. fri. sat. sun.
      R today yesterday tomorrow
      r tonight noon midnight midday
      L last next this
      U week month year weekend quarter decade spring summer autumn winter
      u days weeks months years decades centuries day
      c century
      P morning afternoon evening night
      G ago
      B bc ad bce ce b.c. a.d. b.c.e. c.e.
      A a.m. p.m. pm a.m p.m o'clock o’clock
      a am
      Z gmt utc est edt cst cdt mst mdt pst pdt cet cest bst
      N one two three four five six seven eight nine ten eleven twelve
      n thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety
      O eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth twenty-first
      K hundred thousand million billion trillion bn mln
      k m k b
      $ $ £ € ¥ ₹ us$ c$ a$ hk$ s$ nz$ r$ rs rs.
      S usd eur gbp jpy cny chf cad aud inr rmb
      C dollar dollars euro euros cent cents yen yuan rupees pesos francs pence bucks rubles roubles sterling ¢
      l pound pounds
      % % percent pct per-cent
      e per
      q percentage
      Q point points
      i a
      f of
      t the
      p in since until till by from during before after between through around circa early late mid
      , ,
      - - – -- to and or
      ( (
      ) )
      . . ; : ! ?
      """;

  private static final KeyIndex INDEX = new KeyIndex();
  private static final StringBuilder CLASSES = new StringBuilder().append(OTHER);

  static {
    for (String line : WORDS.strip().split("\n", -1)) {
      for (String word : line.substring(2).split(" ", -1)) {
        if (INDEX.add(key(word)) == CLASSES.length()) {
          CLASSES.append(line.charAt(0));
        }
      }
    }
  }

  /** The classes of words with digits, of which the first that fits counts. */
  private static final List<Map.Entry<Character, Pattern>> NUMBERS =
      Stream.of(
              "h 0?[1-9]|1[0-2]",
              "d 1[3-9]|2\\d|3[01]",
              "Y 1\\d{3}|20\\d\\d",
              "D (\\d\\d?([/.-])\\d\\d?\\2(19|20)\\d\\d|\\d\\d?([/-])\\d\\d?\\4\\d\\d)|(19|20)\\d\\d[/-]\\d\\d?[/-]\\d\\d?"
                  + "|\\d\\d?-[a-z]{3}-\\d{2,4}|(mid-)?(1\\d|20)\\d0['’]?s|mid-(1\\d|20)\\d\\d",
              "y (1[5-9]|20)\\d\\d[-–/]((1[5-9]|20)\\d\\d|\\d\\d)",
              "T ([01]?\\d|2[0-3]):[0-5]\\d(:[0-5]\\d)?",
              "H (\\d\\d?([:.]\\d\\d)?-)?(0?[1-9]|1[0-2])([:.][0-5]\\d)?[ap]\\.?m\\.?",
              "o ([12]?\\d|3[01])(st|nd|rd|th)",
              "g [0-3]?\\d[-–][0-3]?\\d",
              "n \\d[\\d,]*(\\.\\d+)?([-–/]\\d[\\d,]*(\\.\\d+)?)?|\\.\\d+",
              "s \\d[\\d,.]*(k|mm?|bn?)",
              "V [$£€¥]\\d[\\d,.]*(k|m|bn)?|\\d[\\d,.]*[$£€¢]",
              "v \\d[\\d,.]*%")
          .map(
              line ->
                  Map.entry(
                      line.charAt(0), Pattern.compile(line.substring(2), Pattern.CASE_INSENSITIVE)))
          .toList();

  /** A sentence with none of these classes has nothing to find. */
  private static final String TELLING = "MmjcWRrUGPYyDTHAaB$SCl%qVv";

  private static final String NUMBER = "(?:[hdYNng][NnK]{0,6}|iK{1,3})";
  private static final String DAY = "[hdog]";
  private static final String YEAR = "(?:,?Y(?![UuKC%]))";
  private static final String CALENDAR =
      "(?:[Ww],?)?(?:[Mmj]"
          + DAY
          + "(?![UuKC%Aa])"
          + YEAR
          + "?|"
          + DAY
          + "f?[Mj]"
          + YEAR
          + "?|[Mmj]f?Y|D)";

  /** One group for each of {@link #LABELS}. The class j is an ambiguous month with a capital. */
  private static final Pattern AMOUNT =
      Pattern.compile(
          String.join(
              "|",
              "([$S](?:"
                  + NUMBER
                  + "k?|s)|VK?|(?:"
                  + NUMBER
                  + "|s)(?:C|[$S](?![hdYns]))|[hdYNn]K{1,2}l)",
              "(" + NUMBER + "(?:%|eC|qQ)|v)",
              "((?:[hNTng]A|[hT]a|[TH])Z?|r|[LRW]P)",
              "("
                  + CALENDAR
                  + "|"
                  + DAY
                  + "mY|(?<!t)LW|[WRM]|(?<=[pfL])j|(?<!t)L[Uc](?!f)|(?:"
                  + NUMBER
                  + "|i)[Uuc]G|[oO]c"
                  + "|[hdYn]B|BY|(?<=[pftU(]|Y-)[Yy](?![UuKCl%])|(?<![hdn$])[Yy](?=[,.)]|$))"));

  private static final List<String> LABELS =
      List.of(Entities.MONEY, Entities.PERCENT, Entities.TIME, Entities.DATE);

  private EnglishAmounts() {}

  private static long key(String word) {
    return Hashes.mix(Hashes.lower(word), 0);
  }

  /** Whether a month is also what people are called. */
  static boolean isGivenName(String word) {
    return Set.of("april", "may", "june", "august", "jan").contains(Forms.lower(word));
  }

  private static char classOf(String word) {
    char listed = CLASSES.charAt(INDEX.find(key(word)));
    if (listed == 'm' && Forms.isCapitalized(word)) {
      return 'j';
    } else if (listed == 'B' && !Forms.isCapitalized(word)) {
      return OTHER;
    } else if (listed != OTHER || !hasEarlyDigit(word)) {
      return listed;
    }
    for (Map.Entry<Character, Pattern> number : NUMBERS) {
      if (number.getValue().matcher(word).matches()) {
        return number.getKey();
      }
    }
    return OTHER;
  }

  private static boolean hasEarlyDigit(String word) {
    int at = word.startsWith("mid-") ? 4 : 0;
    return word.length() > at
        && word.length() < 25
        && (Character.isDigit(word.charAt(at))
            || (word.length() > 1 && Character.isDigit(word.charAt(1))));
  }

  static List<Span> find(String[] words) {
    char[] classes = new char[words.length];
    boolean telling = false;
    for (int i = 0; i < words.length; i++) {
      classes[i] = classOf(words[i]);
      telling |= classes[i] != OTHER && TELLING.indexOf(classes[i]) >= 0;
    }
    List<Span> found = new ArrayList<>();
    Matcher matcher =
        AMOUNT.matcher(new String(classes)).useTransparentBounds(true).useAnchoringBounds(false);
    for (int i = 0; telling && i < words.length; i++) {
      if (classes[i] != OTHER && matcher.region(i, words.length).lookingAt()) {
        int group = 1;
        while (matcher.start(group) < 0) {
          group++;
        }
        found.add(new Span(i, matcher.end(), LABELS.get(group - 1)));
        i = matcher.end() - 1;
      }
    }
    return found;
  }
}
