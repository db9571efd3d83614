package org.shoalnlp.internal.layer.segment;

import java.util.Set;
import java.util.regex.Pattern;

/** English words that keep their period, and what tells whether a sentence ends after one. */
final class Abbreviations {
  /** These stand before what they belong to, so they never end a sentence. */
  private static final Set<String> LEADING =
      words(
          "Mr Mrs Ms Messrs Mme Mlle Dr Drs Prof Rev Hon Sen Sens Rep Reps Gov Gen Lt Col Maj Capt"
              + " Sgt Cpl Pvt Adm Cmdr Supt Pres Atty Mt Ft v vs cf viz e.g i.e E.g approx");

  private static final Set<String> OTHERS =
      words(
          """
          Inc Corp Co Cos Ltd Bros Mfg Cie Pty Bhd Assn Dept Univ Jr Sr Esq Ph.D St Ave Blvd Rd Ste Apt INC CORP CO LTD inc corp ltd
          Jan Feb Mar Apr Jun Jul Aug Sep Sept Oct Nov Dec Mon Tue Tues Wed Thu Thur Thurs Fri etc al dept misc incl ft oz lb lbs sq yr yrs hrs
          Ala Ariz Ark Calif Colo Conn Del Fla Ga Ill Ind Kan Kans Ky La Md Mass Mich Minn Miss Mo Mont Neb Nev Okla Ore Pa Penn Tenn Tex Va Vt Wash Wis Wyo W.Va
          """);

  /** These are abbreviations only before a number. */
  private static final Set<String> NUMBERING =
      words("No Nos no Fig Figs fig Vol vol Art Sec Ch Eq p pp ext ca");

  private static final Set<String> STARTERS =
      words(
          """
          The A An This That These Those There Here He She It They We I You His Her Its Their Our My Your But And Or Yet So However
          In On At For By With From As If When While Although Though After Before Because Since Under Among Some Many Most Both Each
          All One Such Other Another What Who Why How Where Now Then Also Still Meanwhile Moreover Last Mr. Mrs. Ms. Dr. Please
          Nobody Nothing Everyone Everybody Everything Someone Something Anyone
          """);

  private static final Pattern DOTTED = Pattern.compile("\\p{L}(\\.\\p{L})+|\\p{Lu}");

  private Abbreviations() {}

  private static Set<String> words(String list) {
    return Set.of(list.strip().split("\\s+", -1));
  }

  /** Whether a period after this word belongs to it. */
  static boolean keepsPeriod(String word, boolean beforeNumber) {
    String last = word.substring(word.lastIndexOf('-') + 1);
    return LEADING.contains(last)
        || OTHERS.contains(last)
        || (beforeNumber && NUMBERING.contains(last))
        || (!word.equals("I")
            && (word.length() == 1 || last.indexOf('.') > 0)
            && DOTTED.matcher(last).matches());
  }

  /** Whether a sentence ends between an abbreviation, with its period, and the next word. */
  static boolean endsSentence(String abbreviation, String next) {
    return STARTERS.contains(next)
        && !LEADING.contains(abbreviation.substring(0, abbreviation.length() - 1));
  }
}
