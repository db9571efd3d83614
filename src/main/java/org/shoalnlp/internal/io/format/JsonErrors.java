package org.shoalnlp.internal.io.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what is wrong with some JSON. Jackson's own messages advise programmers, not users. */
public final class JsonErrors {
  private record Wording(Pattern jackson, String own) {
    Wording(String jackson, String own) {
      this(Pattern.compile(jackson, Pattern.DOTALL), own);
    }
  }

  private static final List<Wording> WORDINGS =
      List.of(
          new Wording(
              "Unexpected end-of-input.*", "it ends before a string, list or object is closed"),
          new Wording(
              "Illegal unquoted character \\(+CTRL-CHAR, code 1[03]\\).*",
              "a string is not closed on its line"),
          new Wording(
              "Illegal .*?character \\(+CTRL-CHAR, code (\\d+).*",
              "the control character with the code $1 is not escaped"),
          new Wording(
              "Unrecognized character escape '(.)'.*", "a backslash before '$1' is no escape"),
          new Wording(
              "Unexpected character.*hex-digit.*", "an escape with u lacks its four digits"),
          new Wording(
              "(?:Unrecognized|Non-standard) token '(.{1,40}?)'.*",
              "'$1' is neither a quoted string nor a number, true, false or null"),
          new Wording(
              "Unexpected character \\('{3} .*",
              "strings need double quotation marks, not single ones"),
          new Wording(
              "Unexpected character \\('(.)'.*(?:to start field name).*",
              "expected a name in double quotation marks but found '$1'"),
          new Wording(
              "Unexpected character \\('(.)'.*expecting (?:a )?(comma|colon).*",
              "expected a $2 but found '$1'"),
          new Wording("Unexpected (?:character \\(|close marker )'(.)'.*", "'$1' is out of place"),
          new Wording("Invalid numeric value.*", "a number is not well formed"));

  private JsonErrors() {}

  static String describe(JsonProcessingException failure) {
    return (failure instanceof StreamConstraintsException ? "" : "malformed JSON: ")
        + cause(failure);
  }

  public static String cause(JsonProcessingException cause) {
    String message = String.valueOf(cause.getOriginalMessage());
    if (cause instanceof StreamConstraintsException) {
      String what =
          message.contains("nesting")
              ? "JSON is nested deeper"
              : "a " + (message.startsWith("Number") ? "number" : "string") + " in JSON is longer";
      return what
          + " than the limit"
          + message
              .replaceFirst("(?s).*?allowed \\((\\d+).*|.*", " of $1")
              .replaceFirst(" of $", "");
    }
    for (Wording wording : WORDINGS) {
      Matcher matcher = wording.jackson.matcher(message);
      if (matcher.matches()) {
        return matcher.replaceFirst(wording.own);
      }
    }
    return "a character is out of place";
  }
}
