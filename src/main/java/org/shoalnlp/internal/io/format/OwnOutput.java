package org.shoalnlp.internal.io.format;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.text.source.Source;

/**
 * Recognizes the output that Shoal cannot read back, which would else pass for a text or a table.
 */
final class OwnOutput {
  private static final List<String> COLUMNS = List.of("id", "sentence", "layer", "begin", "end");

  private static final Pattern PAGE =
      Pattern.compile(
          "(?s)<!DOCTYPE html>\\s.{0,300}content=\"default-src 'none'; style-src"
              + " 'unsafe-inline'\">\\s*<title>[^<]*</title>\\s*<style>");

  /** A sentence, and under it the name of a layer. */
  private static final Pattern TERMINAL =
      Pattern.compile("\\S\\V*+\\R  (tags {3,}\\S+/\\S|(lemmas|chunks|tree|senses|roles) {3,}\\S)");

  private static final Pattern KEYS =
      Pattern.compile("\\S+\\.[st]\\d+( \\S+%\\d:\\d\\d:\\d\\d:\\S*)+(\\R|\\z)");

  private OwnOutput() {}

  static boolean isTable(List<String> header) {
    return Collections.indexOfSubList(header, COLUMNS) == 0;
  }

  static void refuse(Source source, String sample) {
    if (PAGE.matcher(sample).lookingAt()) {
      throw refusal(source, "HTML");
    } else if (TERMINAL.matcher(sample).lookingAt()) {
      throw refusal(source, "terminal");
    } else if (KEYS.matcher(sample).lookingAt()) {
      throw source.fatal(
          1,
          "these are sense keys, as Shoal's keys output has them, and no text; give it the text"
              + " itself");
    }
  }

  static ShoalException refusal(Source source, String format) {
    return source.fatal(
        1,
        "this is Shoal's own "
            + format
            + " output, which it does not read back; give it the text itself, or its json or xmi"
            + " output");
  }
}
