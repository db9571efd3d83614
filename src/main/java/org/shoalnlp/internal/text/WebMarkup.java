package org.shoalnlp.internal.text;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The entities and simple tags that are left in text which was taken from a web page. */
public final class WebMarkup {
  /** What {@code <br>} stands for: a line end that the writer has chosen. */
  public static final char LINE_END = 0x2028;

  private static final char PARAGRAPH_END = 0x2029;

  /** Text that has gone through two programs has its ampersands escaped twice. */
  private static final Pattern ENTITY =
      Pattern.compile(
          "&(?:amp;){0,3}(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|([A-Za-z][A-Za-z\\d]{1,7}));");

  /** An attribute must have a value, so that {@code a <b and c> d} is no tag. */
  private static final Pattern TAG =
      Pattern.compile(
          "(?:<|&lt;)/?([A-Za-z][A-Za-z1-6]{0,9})"
              + "(?:\\s{1,20}[\\w:-]{1,40}=(?:\"[^\"<>]{0,2000}\"|'[^'<>]{0,2000}'|[^\\s\"'<>]{1,2000})){0,20}"
              + "\\s{0,20}/?(?:>|&gt;)");

  private static final Pattern COMMENT = Pattern.compile("<!--[^<>]{0,2000}-->");

  private static final Set<String> INLINE =
      names(
          """
          a abbr b big cite code del em font i ins kbd mark s samp small span strike strong sub sup tt u wbr
          """);

  private static final Set<String> BLOCKS =
      names(
          """
          article aside blockquote body caption center dd div dl dt figcaption figure footer h1 h2 h3 h4 h5 h6 header hr html li nav ol p pre
          section table tbody td tfoot th thead tr ul
          """);

  private static final Map<String, String> NAMED = new HashMap<>();

  static {
    name('"', "quot");
    name('&', "amp apos");
    name('<', "lt equals gt");
    name(
        0xa0,
        """
        nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil
        sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute
        Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc
        atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide
        oslash ugrave uacute ucirc uuml yacute thorn yuml
        """);
    name(
        'Α',
        "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho");
    name('Σ', "Sigma Tau Upsilon Phi Chi Psi Omega");
    name(
        'α',
        """
        alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi chi psi omega
        """);
    name(0x2002, "ensp emsp");
    name(0x2009, "thinsp hairsp");
    name(0x200c, "zwnj zwj lrm rlm hyphen");
    name('–', "ndash mdash horbar");
    name('‘', "lsquo rsquo sbquo");
    name('“', "ldquo rdquo bdquo");
    name('†', "dagger Dagger bull");
    name('←', "larr uarr rarr darr harr");
    for (String pair :
        names(
            """
            …hellip ‰permil ′prime ″Prime ‹lsaquo ›rsaquo €euro ™trade ŒOElig œoelig ŠScaron šscaron ŸYuml ƒfnof ˆcirc ˜tilde ⁄frasl −minus ≤le ≥ge
            ≠ne ≈asymp ≡equiv ∼sim ∞infin √radic ∑sum ⇒rArr ♥hearts ♠spades ♣clubs ♦diams ☆star ✓check !excl #num $dollar %percnt (lpar )rpar *ast
            +plus ,comma .period /sol :colon ;semi ?quest @commat [lsqb ]rsqb _lowbar &AMP <LT >GT "QUOT
            """)) {
      NAMED.put(pair.substring(1), pair.substring(0, 1));
    }
  }

  /** A piece of markup: where it ends, and what a reader sees in its place. */
  public record Piece(int end, String shown) {}

  private WebMarkup() {}

  private static Set<String> names(String list) {
    return Set.of(list.strip().split("\\s+", -1));
  }

  /** Names a row of characters that follow each other in Unicode. */
  private static void name(int first, String names) {
    int next = first;
    for (String name : names.strip().split("\\s+", -1)) {
      NAMED.put(name, Character.toString(next++));
    }
  }

  public static boolean mayStart(char c) {
    return c == '&' || c == '<';
  }

  /** The markup that starts at an offset, or null. What it shows is never longer than it. */
  public static @Nullable Piece at(String text, int at, int limit) {
    if (!mayStart(text.charAt(at)) || at + 2 >= limit || text.charAt(at + 1) == ' ') {
      return null;
    }
    Matcher match = TAG.matcher(text).region(at, limit);
    String shown = match.lookingAt() ? ofTag(Forms.lower(match.group(1))) : null;
    if (shown == null && match.usePattern(ENTITY).region(at, limit).lookingAt()) {
      shown = ofEntity(match);
    }
    if (shown == null && match.usePattern(COMMENT).region(at, limit).lookingAt()) {
      shown = "";
    }
    return shown == null ? null : new Piece(match.end(), shown);
  }

  private static @Nullable String ofTag(String name) {
    return switch (name) {
      case "br" -> String.valueOf(LINE_END);
      case "img" -> " ";
      default ->
          BLOCKS.contains(name) ? String.valueOf(PARAGRAPH_END) : INLINE.contains(name) ? "" : null;
    };
  }

  private static @Nullable String ofEntity(Matcher entity) {
    if (entity.group(3) != null) {
      return NAMED.get(entity.group(3));
    }
    int code =
        entity.group(1) != null
            ? Integer.parseInt(entity.group(1))
            : Integer.parseInt(entity.group(2), 16);
    if (code >= 0x80 && code < 0xa0) {
      // Browsers take these numbers for those of Windows-1252.
      return new String(new byte[] {(byte) code}, Charset.forName("windows-1252"));
    }
    return Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE
        ? Character.toString(code)
        : null;
  }

  /** A word as a browser shows it. One that is nothing but markup and space stays as it is. */
  public static String shown(String word) {
    if (word.indexOf('&') < 0 && word.indexOf('<') < 0) {
      return word;
    }
    StringBuilder shown = new StringBuilder();
    for (int at = 0; at < word.length(); ) {
      Piece piece = at(word, at, word.length());
      shown.append(piece == null ? word.substring(at, at + 1) : piece.shown);
      at = piece == null ? at + 1 : piece.end;
    }
    return shown.chars().allMatch(c -> Forms.isSpace((char) c)) ? word : shown.toString();
  }
}
