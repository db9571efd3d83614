package org.shoalnlp.internal.app.corpora;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shoalnlp.internal.layer.segment.WordClasses;

/** The English word lists that the bundled model of sentence ends has as features. */
final class BoundaryLists {
  /** Titles that are other words, or units, in lower case. */
  static final String TITLE = "title";

  /** Abbreviations that follow what they belong to, and may end a sentence. */
  static final String TRAILING = "trailing";

  /** Abbreviations after which a sentence often ends. */
  static final String FINAL = "final";

  /** Words that are abbreviations when the sentence plainly goes on after them. */
  static final String INNER = "inner";

  /** The same with a capital, which go on before numbers too. */
  static final String CALENDAR = "calendar";

  static final String EXCLAIMED = "exclaimed";
  static final String SPEECH = "speech";
  static final String LABELLED = "labelled";
  static final String GREETING = "greeting";
  static final String PREPOSITION = "preposition";

  private static final String LEADING_WORDS =
      """
      mr mrs messrs mme mlle dr drs prof capt sgt cpl pvt adm cmdr supt atty v vs cf viz e.g i.e approx supp suppl Ms Mx
      """;

  private static final String TRAILING_WORDS =
      """
      inc corp co cos ltd bros mfg cie pty bhd assn dept univ jr sr esq ph.d st ave blvd rd ste apt misc incl sq feb apr jul aug sep sept oct nov
      dec tue tues thu thur thurs fri ssp subsp pv cv govt resp esp Jan Mar Jun Mon Wed Ala Ariz Ark Calif Colo Conn Del Fla Ga Ill
      Ind Kan Kans Ky La Md Mass Mich Minn Miss Mo Mont Neb Nev Okla Ore Pa Penn Tenn Tex Va Vt Wash Wis Wyo W.Va Cir Ct Pt Pts Dx Rx Hx Tx
      """;

  private static final String FINAL_WORDS =
      """
      a.m p.m etc al oz lb lbs ft hrs yr yrs sp spp ibid tbsp tsp b.i.d t.i.d q.i.d p.o p.r.n i.v b.c a.d
      """;

  private static final String PREPOSITIONS =
      "about after around at before by for from in on since until with";

  private BoundaryLists() {}

  static WordClasses english() {
    Map<String, List<String>> lists = new HashMap<>();
    lists.put(WordClasses.KEPT, words(LEADING_WORDS, TRAILING_WORDS, FINAL_WORDS));
    lists.put(WordClasses.LEADING, words(LEADING_WORDS));
    lists.put(TRAILING, words(TRAILING_WORDS));
    lists.put(FINAL, words(FINAL_WORDS));
    lists.put(
        TITLE,
        words(
            """
            ms rev hon sen sens rep reps gov gen lt col maj pres mt ft fr st insp det asst amb brig cdr msgr
            """));
    lists.put(
        WordClasses.NUMBERING,
        words(
            """
            no nos nr fig figs vol vols art arts sec secs sect ch chap eq eqs eqn p pp pg para paras ext ca c b d tab tbl ref refs temp wt ht pt ed
            op ex exp app col cols est max min avg tel ph rm ver rev stat reg cl subd pl ll vv jan mar jun gen exod lev num deut josh judg sam kgs
            chron neh ps pss prov eccl isa jer ezek dan hos mic zech mal matt mk lk jn rom cor gal eph phil thess tim heb jas pet
            """));
    lists.put(
        INNER,
        words(
            """
            var gen fam aff pt pts temp min mins max sec secs hr wk wks mo mos in ed eds trans vol no fig ref est dist div gal qt doz pkg tab tabs
            cap inj sol conc dil abd neg pos seq cit op loc admin assoc dev prep
            """));
    lists.put(CALENDAR, words("Mon Tue Tues Wed Thu Thur Thurs Fri Sat Sun SAT SUN"));
    lists.put(EXCLAIMED, words("Yahoo Jeopardy Wham Yum Joomla"));
    lists.put(
        LABELLED,
        words(
            """
            annex appendix building category class exhibit figure form gate grade group hepatitis level model option panel part phase plan
            platform point protein room schedule section series size stage table type unit vitamin war wing zone
            """));
    lists.put(
        SPEECH,
        words(
            """
            said says asked asks cried shouted yelled called replied answered whispered muttered murmured exclaimed demanded wondered added
            screamed snapped gasped inquired enquired insisted repeated laughed sighed roared barked hissed begged pleaded protested continued
            echoed growled
            """));
    lists.put(GREETING, words("dear hi hello hey regards sincerely thanks best cheers yours"));
    lists.put(PREPOSITION, words(PREPOSITIONS));
    lists.put(
        WordClasses.JOINING,
        words(
            PREPOSITIONS,
            "a an the of to and or but that as is are was were his her their its my your our"
                + " than"));
    lists.put(
        "starter",
        words(
            """
            The A An This That These Those There Here He She It They We You His Her Its Their Our My Your But And Or Yet So However In On At For By
            With From As If When While Although Though After Before Because Since Under Among Some Many Most Both Each All One Such Other Another
            What Who Why How Where Now Then Also Still Meanwhile Moreover Last Please Nobody Nothing Everyone Everybody Everything Someone Something
            Anyone Did Do Does Is Are Was Were Can Could Would Should Have Has Let No Not Yes Thus Therefore Later Today Thanks Thank During Despite
            Once Only To See Mr Mrs Ms Dr
            """));
    return new WordClasses(lists);
  }

  private static List<String> words(String... lists) {
    return Arrays.stream(lists).flatMap(list -> Arrays.stream(list.strip().split("\\s+"))).toList();
  }
}
