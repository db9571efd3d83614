package org.shoalnlp.segment;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalnlp.Cases;
import org.shoalnlp.Shell;
import org.shoalnlp.internal.text.Forms;

/**
 * Sentences and words as real documents have them. A bar stands for a sentence's end, and ⏎ for a
 * line's.
 */
class DocumentsTest {
  private static String split(String text) {
    return Segmenter.split(text).stream()
        .map(
            segment -> {
              int last = segment.words().size() - 1;
              return text.substring(
                  segment.offsets().get(0),
                  segment.offsets().get(last) + segment.words().get(last).length());
            })
        .collect(joining("|"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PROF. LIND MET MRS. OKE.| THEY SPOKE.",
        "ask prof. lind or mrs. oke.| they know.",
        "The lag was 40 ms.| Nobody minded.",
        "See Eq. 4 and Figs. 2 and 3.| Both agree.",
        "It is Poa annua subsp. exilis.| We grew it.",
        "Take 5 mg b.i.d.| Call if it hurts.",
        "Hale v. Moss, 12 F. Supp. 2d 40, was cited.| It held.",
        "Read Matt. 5:3 and 1 Cor. 13.| Then rest.",
        "Add 2 tsp. salt and 1 oz. butter.| Stir well.",
        "He lacks vitamin D.| Tablets may help.",
        "It was sent by J. Baker and T. S. Marsh.| We kept it.",
        "Cool it to 4 K.| Samples then froze.",
        "We are a good crew, you and I.| Did you meet Ada I. Marsh?",
        "She works for the U.S. Navy in Maine.| He does not.",
        "At 5 a.m. Mr. Hale woke.| He left at 6 P.M.| Mr. Moss stayed.",
        "He works at Yahoo! in the mail room.",
        "it broke!| we left.| nobody came.",
        "\"Stop!\" Captain Hale shouted.| We stopped.",
        "\"Who is it?\"| She opened the door.",
        "\"Why?\" I asked.",
        "It works.¹| Others agree.²,³| Few object.",
        "He said \"no.\"[2][3]| Nobody cared. [4]| Then it rained.",
        "Version 2.0 is out.| See v.2 too.",
        "1) Open it| 2) Shut it",
        "a. Oars| b. Ropes| c. Sails",
        "• 9. Oars| • 10. Ropes",
        "1.) Row out.| 2.) Row back.",
        "To do:|⏎(a) oil the winch|⏎(b) coil the rope",
        "Gear|⏎* a coat|⏎* dry socks",
        "i. first the mast|⏎ii. then the boom",
        "1. Open the valve, which may⏎   be stiff|⏎2. Start the pump",
        "Results|⏎The pump failed.",
        "Tides|⏎=====|⏎They turn.",
        "From: Ada Marsh|⏎Subject: tides|⏎Date: Monday",
        "Dear Ada,|⏎The boat is in.|⏎Regards,|⏎Tom",
        "The wind, which had been rising since the early morning, took⏎Captain Hale by surprise,"
            + " and he lost the boat that he had bought in⏎May. | It sank.",
        "The score rose from 9 to⏎12.| Then it fell.",
        "It was not the tide⏎- or so he said - that sank it.",
        "I never meant that....| She left.",
        "I was ... well, I mean . . . I did not know.",
        "It was sunny :)| We swam.",
        "We trade with the U.K.| Exports rose sharply.",
        "The U.S. Army and the U.N. Security Council met.",
        "She joined Acme Inc.| Profits doubled.",
        "It was written by J.R. Okafor.",
        "Come on Sat. 5 May or Sun. morning.",
        "The earth orbits the Sun.| It is hot.",
        "The old ferry carried⏎200 passengers to the island.",
        "Our guide showed us⏎Market Street and the old harbour.",
        "Annual Report 2020|⏎Sales rose in every region."
      })
  void sentencesEndWhereAReaderSeesThem(String marked) {
    String text = marked.replace("⏎", "\n").replace(" | ", "| ");
    assertThat(split(text.replace("|", ""))).isEqualTo(text.replaceAll("\\|\\s+", "|"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '¬',
      textBlock =
          """
          Use .NET or a .txt file. → Use .NET or a .txt file .
          It rose 10%-15% a year. → It rose 10%-15% a year .
          Heat to 180°C. → Heat to 180 °C .
          It is 350°F, 20ºC or 5°C/min at 45°N. → It is 350 °F , 20 ºC or 5 °C/min at 45 °N .
          It has 20 m² and a note². → It has 20 m² and a note ² .
          A coat/jacket for him/her, he/she says. → A coat / jacket for him / her , he / she says .
          Use km/h, w/o TCP/IP and/or 1/2 of a.org/docs. → Use km/h , w/o TCP/IP and/or 1/2 of a.org/docs .
          (See http://a.org/b_(c)_d or http://a.org/e_(f)). → ( See http://a.org/b_(c)_d or http://a.org/e_(f) ) .
          It was his wont to send an IM. → It was his wont to send an IM .
          We were ill, and its shell is well. → We were ill , and its shell is well .
          If a <b and c> d, use List<T> &c; at AT&T. → If a < b and c > d , use List < T > & c ; at AT&T .
          We open Sat. and Sun. and like the sun. → We open Sat. and Sun. and like the sun .
          Bring pens etc.. → Bring pens etc. .
          It helps.12 Few quit. → It helps . 12 Few quit .
          """)
  void tokensStayWhole(String text, String words) {
    assertThat(Segmenter.split(text).stream().flatMap(segment -> segment.words().stream()))
        .containsExactly(words.split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The \ufb01rst o\ufb03cer didn\u02bct see the well-known \u22125 mark.",
            "The first of\u00adfi\u00adcer didn`t see the well\u2011known -5 mark.",
        "The first offi-\ncer didn\u00b4t see the well-\r\n  known -5 mark.",
            "\u202aThe first\u200f officer didn't see the well-known -5 mark\u202c.",
        "\033[1;31mThe\033[0m first \033[4mo\033[0mfficer didn't see the well-known -5 mark.\033[K"
      })
  void copiedTextIsAnalysedLikePlainText(String copied) {
    Function<String, List<String>> forms =
        text -> List.of(Forms.words(Segmenter.split(text).get(0).words().toArray(String[]::new)));
    assertThat(forms.apply(copied))
        .isEqualTo(forms.apply("The first officer didn't see the well-known -5 mark."));
  }

  private static String forms(String text) {
    return Segmenter.split(text).stream()
        .map(segment -> String.join(" ", Forms.words(segment.words().toArray(String[]::new))))
        .collect(joining(" | "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ain't",
        "aren't",
        "can't",
        "couldn't",
        "didn't",
        "doesn't",
        "don't",
        "hadn't",
        "hasn't",
        "haven't",
        "isn't",
        "mustn't",
        "needn't",
        "shan't",
        "shouldn't",
        "wasn't",
        "weren't",
        "won't",
        "wouldn't",
        "Don't",
        "DON'T",
        "I'm",
        "I've",
        "you're",
        "they're",
        "we've",
        "you'll",
        "they'd",
        "that's",
        "he's",
        "there's",
        "should've"
      })
  void aContractionIsTheSameHoweverItsApostropheIsTyped(String contraction) {
    for (String apostrophe : List.of("", " '", "' ", " ’ ", "&#39;", "&rsquo;", "&amp;#x27;")) {
      assertThat(forms("So " + contraction.replace("'", apostrophe) + " go."))
          .as(apostrophe)
          .isEqualTo(forms("So " + contraction + " go."));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '¬',
      textBlock =
          """
          &quot;Tea &amp; caf&eacute;&quot;&nbsp;&#8212; &#163;5&hellip; → `` Tea & café '' -- # 5 ...
          &yuml; &Omega; &omega; &#128512; it&#146;s &lt; 4 → ÿ Ω ω 😀 it 's < 4
          It is <B>ve</B>ry <a href="a b" id=c>good</a><!-- so -->.<img src='d'/> → It is very good .
          It was cold<br/>Bread was stale<BR>and dry&lt;br /&gt;&lt;br /&gt;no more → It was cold | Bread was stale and dry | no more
          <ul><li>oars</li><li>ropes</li></ul> → oars | ropes
          """)
  void leftoverHtmlIsReadAsABrowserShowsIt(String text, String seen) {
    assertThat(forms(text)).isEqualTo(seen);
  }

  @Test
  void aTokenCoversTheWholeOfItsEntities() {
    assertThat(Segmenter.split("<i>Caf&eacute;</i> &amp; bar").get(0))
        .isEqualTo(new Segment(List.of("Caf&eacute;", "&amp;", "bar"), List.of(3, 19, 25)));
  }

  @Test
  void usersChooseWhatALineBreakMeans() throws IOException {
    String text = "Gear:\n- a coat\nthat is warm";
    Map<String, Integer> counts = Map.of("auto", 2, "sentence", 3, "space", 1);
    for (String meaning : counts.keySet()) {
      assertThat(
              Cases.sentences(
                  Shell.piping(text, "annotate --layers pos --to json --line-breaks", meaning)
                      .output(),
                  false))
          .hasSize(counts.get(meaning));
    }
    Shell.piping(text, "annotate --line-breaks never").failsWith(2, "never");
  }

  @Test
  void offsetsPointAtTheWordsWhateverIsHiddenInThem() {
    String[] parts = {
      "ab", "C", ".", "-", "\n", " ", "\u00ad", "\u200e", "\033[0m", "\033", "\u00b4", "`", "1",
      ")", "[1]", "\"", "?", "• "
    };
    Random random = new Random(1);
    for (int trial = 0; trial < 5000; trial++) {
      String text =
          random
              .ints(random.nextInt(16), 0, parts.length)
              .mapToObj(i -> parts[i])
              .collect(joining());
      StringBuilder outside = new StringBuilder();
      int end = 0;
      for (Segment segment : Segmenter.split(text)) {
        for (int i = 0; i < segment.words().size(); i++) {
          outside.append(text, end, segment.offsets().get(i));
          end = segment.offsets().get(i) + segment.words().get(i).length();
        }
        assertThat(Forms.words(segment.words().toArray(String[]::new))).doesNotContain("");
      }
      assertThat(outside.append(text.substring(end)).toString().replace("\033[0m", ""))
          .as(text)
          .matches("[\\s\u00ad\u200e\033]*");
    }
  }
}
