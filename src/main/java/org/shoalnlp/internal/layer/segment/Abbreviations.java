package org.shoalnlp.internal.layer.segment;

import java.util.Set;
import java.util.regex.Pattern;
import org.shoalnlp.internal.text.Forms;

/** English words that keep their period, and what tells whether a sentence ends after one. */
final class Abbreviations {
  /** In any letter case, these stand before what they belong to, and so never end a sentence. */
  private static final Set<String> LEADING =
      words(
          "mr mrs messrs mme mlle dr drs prof capt sgt cpl pvt adm cmdr supt atty v vs cf viz e.g"
              + " i.e approx");

  /** Titles that are other words, or units, in lower case. */
  private static final Set<String> TITLES =
      words("ms rev hon sen sens rep reps gov gen lt col maj pres mt ft fr st insp det asst amb");

  /** In any letter case, these may end a sentence. */
  private static final Set<String> TRAILING =
      words(
          """
          inc corp co cos ltd bros mfg cie pty bhd assn dept univ jr sr esq ph.d st ave blvd rd ste apt etc al misc incl ft oz lb lbs sq yr yrs hrs
          feb apr jul aug sep sept oct nov dec tue tues thu thur thurs fri sp spp ssp subsp pv cv ibid supp suppl govt tbsp tsp resp esp
          """);

  /** These are abbreviations only as they are written here. */
  private static final Set<String> CAPITALIZED =
      words(
          """
          Jan Mar Jun Mon Wed Ala Ariz Ark Calif Colo Conn Del Fla Ga Ill Ind Kan Kans Ky La Md Mass Mich Minn Miss Mo Mont Neb Nev Okla Ore Pa Penn Tenn Tex
          Va Vt Wash Wis Wyo W.Va Cir Ct Pt Pts Dx Rx Hx Tx
          """);

  /** These are abbreviations before a number or a label such as S2 or IV. */
  private static final Set<String> NUMBERING =
      words(
          """
          no nos n° nr fig figs vol vols art arts sec secs sect ch chap eq eqs eqn p pp pg para paras ext ca c tab tbl ref refs temp wt ht pt ed op ex exp app
          col cols est max min avg tel ph rm ver rev stat reg cl subd pl ll vv jan mar jun gen exod lev num deut josh judg sam kgs chron neh ps pss prov
          eccl isa jer ezek dan hos mic zech mal matt mk lk jn rom cor gal eph phil thess tim heb jas pet
          """);

  /** These are abbreviations when the sentence plainly goes on after them. */
  private static final Set<String> INNER =
      words(
          """
          var gen fam aff pt pts temp min mins max sec secs hr wk wks mo mos in ed eds trans vol no fig ref est dist div gal qt doz pkg tab tabs cap inj
          sol conc dil abd neg pos seq cit op loc admin assoc dev prep
          """);

  /** After these a sentence often ends, so any common word with a capital starts one. */
  private static final Set<String> FINAL =
      words(
          "a.m p.m etc al oz lb lbs ft hrs yr yrs sp spp ibid tbsp tsp b.i.d t.i.d q.i.d p.o p.r.n"
              + " i.v b.c a.d");

  private static final Set<String> STARTERS =
      words(
          """
          The A An This That These Those There Here He She It They We I You His Her Its Their Our My Your
          But And Or Yet So However In On At For By With From As If When While Although Though After
          Before Because Since Under Among Some Many Most Both Each All One Such Other Another What Who
          Why How Where Now Then Also Still Meanwhile Moreover Last Mr. Mrs. Ms. Dr. Please
          Nobody Nothing Everyone Everybody Everything Someone Something Anyone Did Do Does Is Are Was Were Can Could Would Should
          Have Has Let No Not Yes Thus Therefore Later Today Thanks Thank During Despite Once Only To See
          """);

  private static final Pattern DOTTED = Pattern.compile("\\p{L}(\\.\\p{L})+");
  private static final Pattern LABEL = Pattern.compile("[A-Z]?\\d.*|[IVX]{2,}\\W*|[§#].*");
  private static final Pattern VERSE = Pattern.compile("\\d+:\\d.*");

  private Abbreviations() {}

  private static Set<String> words(String list) {
    return Set.of(list.strip().split("\\s+", -1));
  }

  /**
   * Whether a period after a word belongs to it.
   *
   * @param before the token before it, or the empty string
   * @param next what follows the period on to the next white space, or the empty string
   * @param casual whether the writer starts sentences in lower case
   */
  static boolean keepsPeriod(String before, String word, String next, boolean casual) {
    String last = word.substring(word.lastIndexOf('-') + 1);
    if (last.length() > 9) {
      return false;
    }
    String lower = Forms.lower(last);
    boolean afterNumber =
        !before.isEmpty()
            && (Character.isDigit(before.charAt(before.length() - 1)) || before.equals("°"));
    boolean goesOn =
        !next.isEmpty()
            && (",;:)".indexOf(next.charAt(0)) >= 0
                || (!casual && Character.isLowerCase(next.charAt(0))));
    if (word.length() == 1 && Character.isUpperCase(word.charAt(0))) {
      return goesOn || isInitial(before, word, next.replaceAll("[^\\p{L}.]", ""), afterNumber);
    }
    // As in "(b. 1920)".
    if (before.equals("(") && last.matches("[bcdmr]")) {
      return true;
    }
    if (LEADING.contains(lower)
        || TRAILING.contains(lower)
        || CAPITALIZED.contains(last)
        || (last.indexOf('.') > 0 && DOTTED.matcher(last).matches())) {
      return true;
    }
    if (TITLES.contains(lower)
        && !afterNumber
        && (Forms.isCapitalized(last)
            ? isTitle(last, next)
            : !CommonWords.has(next.replaceAll("\\W", ""))
                && !next.isEmpty()
                && (casual || Forms.isCapitalized(next)))) {
      return true;
    }
    if (!next.isEmpty() && LABEL.matcher(next).matches()) {
      return NUMBERING.contains(lower)
          || (Forms.isCapitalized(last)
              && last.length() <= 5
              && VERSE.matcher(next).matches()
              && !CommonWords.has(last));
    }
    // An unknown short word is more likely an abbreviation than the end of a sentence.
    return goesOn
        && (INNER.contains(lower)
            || (lower.matches("[a-z]{1,5}")
                && !CommonWords.has(lower)
                && (!Forms.isCapitalized(last) || lower.matches("[^aeiouy]+"))
                && !last.matches("[A-Z]+")
                && next.charAt(0) != ')'));
  }

  /**
   * In capitals, MS and GM are as likely an illness and a firm, unless a name in capitals follows.
   */
  private static boolean isTitle(String word, String next) {
    return Character.isLowerCase(word.charAt(1)) || next.matches("[A-Z]{2}[^a-z]*");
  }

  /** A letter is an initial before a name, and else a name itself, as in "vitamin C." */
  private static boolean isInitial(String before, String letter, String next, boolean afterNumber) {
    // A reporter's name, as in "12 F. Supp. 40", is a row of abbreviations.
    if (next.matches("\\p{Lu}\\.|(Supp|Ct|Ed|App|Cas|Rep)\\.")) {
      return true;
    }
    if (before.equals("°") || next.isEmpty() || (STARTERS.contains(next) && !before.isEmpty())) {
      return false;
    }
    boolean afterName = before.isEmpty() || Forms.isCapitalized(before) || before.equals(".");
    if (afterName
        && !before.matches(
            "(?i)table|figure|appendix|type|class|group|plan|section|part|vitamin|hepatitis|exhibit")) {
      return true;
    }
    return !letter.equals("I")
        && !(afterNumber && before.length() < 4)
        && !CommonWords.has(next.replace(".", ""));
  }

  /** Whether a sentence ends between an abbreviation, with its period, and the next word. */
  static boolean endsSentence(String abbreviation, String next) {
    String lower = Forms.lower(abbreviation.substring(0, abbreviation.length() - 1));
    if (LEADING.contains(lower) || (TITLES.contains(lower) && !TRAILING.contains(lower))) {
      return false;
    }
    return STARTERS.contains(next)
        || (FINAL.contains(lower) && next.matches("\\p{Lu}\\p{Ll}+") && CommonWords.has(next));
  }

  static boolean isStarter(String word) {
    return STARTERS.contains(word);
  }
}
