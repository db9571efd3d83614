package org.shoalnlp.internal.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalnlp.Shell;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.source.Source;

/** The files that people keep texts in, and the corpus shapes beside the shared tasks' own. */
class TablesTest {
  private static String unescaped(String text) {
    return text.replace('⏎', '\n').replace('⇥', '\t');
  }

  private static String documents(byte[] bytes) {
    return Reading.documents(bytes, null).stream()
        .map(document -> document.id() + "=" + document.text().strip())
        .collect(joining(" | "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '¬',
      textBlock =
          """
          id,text⏎007,"Ahoy, ""mate""⏎there"⏎8, → 007=Ahoy, "mate"⏎there | 8=
          sep=;⏎ID;Text;Stars⏎a;Fine.;5⏎;;⏎b;Bad.;1 → a=Fine. | b=Bad.
          Reviews of May⏎⏎id⇥text⏎1⇥"Good" bread⏎2⇥Stale → 1="Good" bread | 2=Stale
          text⇥label⏎Fine bread⇥pos⏎Stale⇥neg → in#1=Fine bread | in#2=Stale
          id⇥text⏎1⇥"Great⏎2⇥Broke⏎3⇥It is 15"⏎4⇥Left → 1="Great | 2=Broke | 3=It is 15" | 4=Left
          id⇥text⏎1⇥"Two⏎lines, ""so"" long"⏎2⇥Left → 1=Two⏎lines, "so" long | 2=Left
          "id"⇥"text"⏎"1"⇥"Hi⏎2⇥you"⏎"3"⇥"Left" → 1=Hi⏎2⇥you | 3=Left
          id,text⏎1,"Hi⏎ok,thanks"⏎2,"It cost⏎1,200, or so⏎they said" → 1=Hi⏎ok,thanks | 2=It cost⏎1,200, or so⏎they said
          id,text⏎1,"Good" bread⏎2,"A \\"fair\\", hot roll" → 1="Good" bread | 2=A "fair", hot roll
          id,text,note⏎1,Fine.,a⏎2,Bad.⏎3,Fair.,b⏎4,Good.,c⏎5,Poor.,d → 1=Fine. | 2=Bad. | 3=Fair. | 4=Good. | 5=Poor.
          {"id":NaN,"text":"Yes.","a":-Infinity}⏎{"text":NaN,"b":[Infinity]} → in#1=Yes. | in#2=
          {"text":"One."}{"text":"Two."}⏎{⏎"text": "Three."⏎} → in#1=One. | in#2=Two. | in#3=Three.
          <?xml version="1.0"?><html><head><title/><style/></head><body><textarea/><p hidden=""/>One<iframe/><p><![CDATA[Two]]></p></body></html> → in=One⏎⏎Two
          text,tags⏎Fine bread,food⏎Cold soup,food → in#1=Fine bread | in#2=Cold soup
          {"id":12345678901234567890,"meta":{"text":"no"},"Text":"Yes."}⏎{"text":null} → 12345678901234567890=Yes. | in#2=
          [⏎  {"text": "One."},⏎  {"id": "b", "text": "Two."}⏎] → in#1=One. | b=Two.
          ["One.", "Two."] → in#1=One. | in#2=Two.
          <p>Fish<br>chips</p><script>x("<p>")</script><ul><li>one<li>t<i>w</i>o</ul> → in=Fish⏎chips⏎⏎one⏎⏎two
          <html><title>T</title><div hidden>no</div><table><td>a<td>b</table></html> → in=a⏎⏎b
          """)
  void textsAreReadWithTheirIds(String file, String expected) {
    for (String charset : List.of("UTF-8", "UTF-16")) {
      assertThat(documents(unescaped(file).getBytes(Charset.forName(charset))))
          .isEqualTo(unescaped(expected));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '¬',
      textBlock =
          """
          Sentence #,Word,POS,Tag⏎Sentence: 1,We,PRP,O⏎,row,VBP,O⏎Sentence: 2,",",",",O → We/PRP row/VBP⏎,/,
          lemma;token;xpos⏎we;We;PRP⏎row;row;VBP⏎.;.;.⏎go;Go;VB → We/PRP row/VBP ./.⏎Go/VB
          1 We PRP B-NP⏎2 row VBP B-VP⏎ → [We/PRP]NP [row/VBP]VP
          We⇥PRP⇥we⏎rowed⇥VBD⇥row⏎ → We/PRP rowed/VBD
          1⇥We⇥we⇥PR⇥PRP⇥_⇥2⇥SBJ⏎2⇥row⇥row⇥VB⇥VBP⇥_⇥0⇥ROOT⏎ → We/PRP row/VBP
          # text = Ada left⏎1⇥Ada⇥B-PER⇥-⇥-⏎2⇥left⇥O⇥-⇥-⏎3⇥San Remo⇥B-LOC⇥-⇥- → [Ada/-]PER left/- [San_Remo/-]LOC
          0 Ada B-PER⏎1 left O⏎⏎0 We O⏎1 row O → [Ada/-]PER left/-⏎We/- row/-
          7 Ada B-PER⏎7 left O⏎7 us O⏎8 We O⏎8 row O → [Ada/-]PER left/- us/-⏎We/- row/-
          1 1 Ada NNP B-NP B-PER⏎1 2 left VBD B-VP O⏎1 3 . . O O → [Ada/NNP]NP [left/VBD]VP ./.
          1 CD B-NP⏎2 CD I-NP⏎3 CD I-NP → [1/CD 2/CD 3/CD]NP
          Ada B-PER O⏎left O O → [Ada/-]PER left/-
          id,token,tag⏎1,Ada,B-PER⏎2,left,O → [Ada/-]PER left/-
          [NP A_DT gull_NN ] [VP stole_VBD ] it_PRP ._. → [A/DT gull/NN]NP [stole/VBD]VP it/PRP ./.
          [NP A/DT gull/NN] [VP cried/VBD] → [A/DT gull/NN]NP [cried/VBD]VP
          [NP A gull ] [VP cried ] . → [A/- gull/-]NP [cried/-]VP ./-
          (sentence (sn (da0fs0 La) (ncfs000 nave)) (grup.verb (vmip3s0 sale))) → La/da0fs0 nave/ncfs000 sale/vmip3s0
          %% no. 1⏎(S (NN f-LRB-x-RRB-) (-LRB- -LCB-)) → f(x)/NN {/-LRB-
          the/at gull/nn cried/vbd → the/at gull/nn cried/vbd
          Das/ART Boot/NN sinkt/VVFIN → Das/ART Boot/NN sinkt/VVFIN
          snake_case_NN is_VBZ 1/2_CD → snake_case/NN is/VBZ 1/2/CD
          """)
  void columnsAreFoundByNameOrShape(String file, String expected) {
    assertThat(Reading.as(Format.BRACKETS, unescaped(file), null))
        .isEqualTo(unescaped(expected) + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        Old JJ (NP* (S* (S(NP* * - - (A0*
        gulls NNS *) * *) * - - *)
        cry VBP (VP*) *) (VP*)) * 03 cry (V*)
        """,
        """
        1 Old old old JJ JJ _ _ 2 2 NMOD NMOD _ _ _
        2 gulls gull gull NNS NNS _ _ 3 3 SBJ SBJ _ _ A0
        3 cry cry cry VBP VBP _ _ 0 0 ROOT ROOT Y cry.03 _
        """
      })
  void theRolesOfTheSharedTasksAreRead(String file) {
    Frame frame =
        Reading.documents(file.getBytes(UTF_8), null).get(0).sentences().get(0).get(FRAMES).get(0);
    assertThat(frame.roleset()).isEqualTo("cry.03");
    assertThat(frame.roles()).containsExactly(new Span(0, 2, "ARG0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '¬',
      textBlock =
          """
          no,remark⏎1,Fine⏎2,Bad → in:1: this is a table, and there is no column named 'text', only 'no', 'remark'
          a⇥3⇥x⏎b⇥4⇥y⏎ → in:1: this is a table
          id,text⏎1,a⏎2,b⏎3,c⏎4,d⏎5,e⏎6,Fine, really → in:7: the row has 3 cells
          id,text⏎1,a⏎2,"never closed⏎3,c → in:3: a quoted cell is never closed
          id,text⏎1,a⏎2,"Great⏎3,Broke⏎4,It is 15"⏎5,b → in:3: a quoted cell is never closed
          text,label⏎"Great,pos⏎It broke,neg⏎It is 15",neg⏎Fine,pos → in:2: a quoted cell is never closed
          id,who,text,label⏎1,a,b,c⏎2,a,b,c⏎3,a,b,c⏎4,a,b,c⏎5,She left us,pos → in:6: the row has 3 cells but the header has 4; --skip-bad
          {"text":"a"⏎{"text":"b"} → in:1: malformed JSON: the record ends before it is closed
          {"text":"a","b":None} → in:1: malformed JSON: 'None' is neither a quoted string
          {"text":"a","b":'c'} → in:1: malformed JSON: strings need double quotation marks
          {"text":"a" "b":1} → in:1: malformed JSON: expected a comma but found '"', in
          {"text":"a",} → in:1: malformed JSON: expected a name in double quotation marks but found '}', in
          {"text":"a\\q"} → in:1: malformed JSON: a backslash before 'q' is no escape, in
          {"text":"a⇥b"} → in:1: malformed JSON: the control character with the code 9 is not escaped, in
          {"text":"a","b":+1} → in:1: malformed JSON: '+' is out of place, in
          [{"text":"a"},⏎{"text":"b"} → in:1: malformed JSON: the list that starts here is never closed
          <html><head><script>x()</head><body><p>Hi</p></body></html> → in:1: a <script> is never closed
          [S [NP [DT The] [NN gull]] [VP [VBD cried]]] → in:1: these are bracketed trees
          s1⇥(S (NP (DT The) (NN gull)) (VP (VBD cried))) → in:1: these are bracketed trees
          #1:1.[0] S(theme:NP(Head:Nab:船)|Head:VA11:走)#。(PERIODCATEGORY) → in:1: these are bracketed trees
          (S (NP (DT The) (NN gull)) (VP cried out)) → in:1: the word 'cried' has no tag
          From ann@example.org Mon Jan  5 10:00:00 2026⏎Subject: Nets⏎⏎Hi → in:1: this is a mailbox
          {"text":"a"}⏎{"text":"b" → in:2: malformed JSON
          // exported⏎{"text":"a"} → in:1: malformed JSON
          {"text":["a"]} → in:1: the JSON member 'text' is not a string
          [1, 2, 3] → in:1: this JSON value
          <?xml version="1.0"?><rss><item>a</item></rss> → in:1: this is XML with the root <rss>
          <notes><note>a</note></notes> → in:1: this is XML
          WEBVTT⏎⏎00:01.000 --> 00:02.000⏎Hi → in:1: this is a subtitle file
          T1⇥Person 0 3⇥Ada → in:1: this is a brat
          """)
  void whatCannotBeReadIsRefusedByName(String file, String message) {
    assertThatThrownBy(() -> documents(unescaped(file).getBytes(UTF_8)))
        .isInstanceOf(ShoalException.class)
        .hasMessageStartingWith(message);
    assertThat(Reading.documents(unescaped(file).getBytes(UTF_8), Format.TEXT).get(0).text())
        .isEqualTo(unescaped(file));
  }

  @ParameterizedTest
  @CsvSource({"word/document.xml, Word", "xl/workbook.xml, Excel", "notes.txt, ZIP"})
  void archivesAreRefusedByName(String entry, String kind) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (java.util.zip.ZipOutputStream zip = new java.util.zip.ZipOutputStream(bytes)) {
      zip.putNextEntry(new java.util.zip.ZipEntry(entry));
    }
    Shell.piping(bytes.toByteArray(), "annotate").failsWith(1, kind);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "and/or he/she input/output",
        "TCP/IP I/O AC/DC",
        "Yes/No\nOn/Off\n",
        "km/h\nm/s\n",
        "from/to",
        "(define (twice x) (add x x))",
        "From: Ann\nTo: Bob\nSubject: Nets\n\nThey tore.",
        "[NOTE we left] [END of log]",
        "Well, text, you know.\nOh, fine, then.\n",
        "{name} is filled in later.",
        "[1] Hale, T. Tides.\n[2] Moss, A. Winds.\n",
        "Set max_size and MY_NN first.",
        "\tIt was late.\n\tWe left.\n",
        "1.\tOpen it\n2.\tShut it\n",
        "It cost 1,200 euros\nand then 3,400 more\n",
        "<b>Note</b> the gate is <i>shut</i>",
        "<p> starts a paragraph in HTML.",
        "Name:\tAda\nPort:\tDover\n",
        "word tag\nis what they call it\n",
        "[\"Ahoy\"], he wrote."
      })
  void proseStaysProse(String text) {
    assertThat(Format.detect(Source.of("in", text), TableColumns.USUAL)).isEqualTo(Format.TEXT);
  }

  @Test
  void columnsCanBeNamedAndIdsReachTheOutput() {
    String table = "no;remark\nr-1;Gulls cry.\n";
    assertThat(
            Shell.piping(
                    table, "annotate --layers pos --to conllu --text-column REMARK --id-column no")
                .output())
        .startsWith("# newdoc id = r-1\n");
    Shell.piping(table, "annotate --text-column remark --id-column key")
        .failsWith(1, "no column named 'key'");
  }

  @Test
  void anEncodingIsToldFromEnoughTextOrFromAPage() {
    String russian =
        "Корабль вышел в открытое море, и на палубе никого не было. ".repeat(4).strip();
    assertThat(documents(russian.getBytes(Charset.forName("windows-1251"))))
        .isEqualTo("in=" + russian);
    assertThat(
            documents(
                "<html><meta charset=iso-8859-2><p>Łódź</p></html>"
                    .getBytes(Charset.forName("ISO-8859-2"))))
        .isEqualTo("in=Łódź");
    String english = "The café’s owner said “no” – twice. ".repeat(30).strip();
    assertThat(documents(english.getBytes(Charset.forName("windows-1252"))))
        .isEqualTo("in=" + english);
  }

  @Test
  void noCellOfTheCsvOutputIsAFormula() throws IOException {
    String csv =
        Shell.piping("=1+1 NN B-NP\n\"@x\" NN B-NP\n-2 CD B-NP\n", "annotate --layers pos --to csv")
            .out();
    assertThat(csv).startsWith("\ufeffid,");
    assertThat(
            org.apache.commons.csv.CSVFormat.EXCEL.parse(new StringReader(csv)).stream()
                .skip(1)
                .map(row -> row.get(5)))
        .containsExactly("'=1+1", "\"@x\"", "'-2");
  }
}
