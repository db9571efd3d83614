package org.shoalnlp.internal.text.source;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shoalnlp.ShoalException;

/** Recognizes kinds of file that Shoal does not read, so that they are refused by name. */
public final class ForeignFiles {
  private static final String EXPORT = "save it as plain text or HTML first";
  private static final String UNPACK = "unpack it first";
  private static final String OR_PROSE = ", or read it as prose with --from text";

  private record Kind(Pattern start, String name, String advice) {
    Kind(String start, String name, String advice) {
      this(Pattern.compile(start, Pattern.DOTALL), name, advice);
    }
  }

  /** By their first bytes, each read as one character. */
  private static final List<Kind> BINARY =
      List.of(
          new Kind("PK\003\004.*(word/|wordprocessingml)", "a Word document", EXPORT),
          new Kind(
              "PK\003\004.*(xl/|spreadsheet)",
              "an Excel or OpenDocument spreadsheet",
              "save it as CSV first"),
          new Kind(
              "PK\003\004.*(opendocument|epub|ppt/)",
              "an OpenDocument, PowerPoint or EPUB file",
              EXPORT),
          new Kind(
              "PK\003\004.*\\[Content_Types\\]",
              "a Word, Excel or PowerPoint file",
              "save it as plain text or CSV first"),
          new Kind("PK(\003\004|\005\006)", "a ZIP archive", UNPACK),
          new Kind(
              "\320\317\021\340", "a Word or Excel file", "save it as plain text or CSV first"),
          new Kind(
              "BZh\\d1AY|\3757zXZ|7z\274\257|Rar!\032|\\(\265/\375|.{257}ustar[ \0]",
              "an archive",
              UNPACK),
          new Kind(
              "\211PNG|\377\330\377|GIF8[79]a.{0,8}\0|II\\*\0|MM\0\\*",
              "an image",
              "give Shoal its text instead"),
          new Kind(
              "PAR1\025",
              "a Parquet file",
              "use the Spark job, or save it as CSV or JSON Lines first"),
          new Kind("SQLite format 3\0", "an SQLite database", "export a table as CSV first"),
          new Kind("SHOALMDL\0", "a Shoal model", "give it with --model"));

  private static final List<Kind> TEXTUAL =
      List.of(
          new Kind("\\{\\\\rtf", "an RTF document", EXPORT),
          new Kind("%!PS", "a PostScript document", EXPORT),
          new Kind(
              "(%[^\n]*+\n\\s*+)*+\\\\documentclass",
              "a LaTeX source", "convert it to plain text first" + OR_PROSE),
          new Kind(
              "From \\S+ +\\w{3} \\w{3} [ \\d]\\d \\d\\d:\\d\\d[^\n]*\n[\\w-]+:",
              "a mailbox (mbox)", "save its messages as .eml files first" + OR_PROSE),
          new Kind(
              "#FORMAT=WebAnno",
              "a WebAnno TSV file",
              "export the document as UIMA CAS XMI or as CoNLL-U"),
          new Kind(
              "WEBVTT|\\[Script Info\\]|(\\d+\\s+)?\\d+:\\d\\d:\\d\\d[,.]\\d+ *-->",
              "a subtitle file (SubRip, WebVTT or SSA)",
              "take out its numbers and times first" + OR_PROSE),
          new Kind(
              "T\\d+\t\\S+ \\d+ \\d+(;\\d+ \\d+)*\t",
              "a brat annotation file",
              "give Shoal the .txt file beside it"),
          new Kind(
              "\\((S|ROOT)\\s[^\n]*?\\s?\\S+/[A-Z]{2}|\\(S\\s+(\\(\\w+ )?\\S+/[A-Z]{2}",
              "an NLTK chunk tree", "write it with nltk.chunk.tree2conllstr first"),
          new Kind(
              "(<[^<>\n]+>\\s*\n)+([^\t\n<]+(\t[^\t\n]+)+\r?\n){2}",
              "a vertical file, as TreeTagger and Sketch Engine write",
              "replace each of its tag lines by an empty line first"));

  private ForeignFiles() {}

  /** Refuses a file that no encoding would make text of. */
  public static void refuseBinary(String file, String bytes) {
    find(BINARY, bytes)
        .ifPresent(
            kind -> {
              throw refusal(file, kind.name, kind.advice);
            });
  }

  public static void refuse(Source source) {
    // A PDF's bytes may not decode past its first line.
    if (source.peek(5).equals("%PDF-")) {
      throw refusal(
          source.name(), "a PDF document", "extract its text first, with pdftotext for example");
    }
    find(TEXTUAL, source.peek(2000).stripLeading())
        .ifPresent(
            kind -> {
              throw refusal(source.name(), kind.name, kind.advice);
            });
  }

  public static ShoalException otherXml(Source source, String root) {
    return refusal(
        source.name(),
        (root.equals("TEI") ? "TEI XML" : "XML") + " with the root <" + root + ">",
        "extract its text first" + OR_PROSE);
  }

  private static Optional<Kind> find(List<Kind> kinds, String start) {
    return kinds.stream().filter(kind -> kind.start.matcher(start).lookingAt()).findFirst();
  }

  private static ShoalException refusal(String file, String kind, String advice) {
    return new ShoalException(
        file + ":1: this is " + kind + ", which Shoal does not read; " + advice);
  }
}
