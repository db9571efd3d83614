package org.shoalnlp.internal.text.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A line of a column file. */
public record Row(long line, List<String> fields) {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)#?\\s*(word|token|form|text|doc\\w*)s?\\s+(pos|tag|chunk|label|gold|sent|xpos)\\w*(\\s+[\\w-]+)*\\s*");

  /** Whether a line names the columns. */
  public static boolean isHeader(String line) {
    return line.length() < 200
        && HEADER.matcher(line).matches()
        && !line.matches(".*\\s(O|[BI]-\\S+)\\s*");
  }

  /**
   * Splits at tabs and runs of spaces. A no-break space is part of a word, and so is a space inside
   * the first field of a line whose other fields are separated by tabs alone.
   */
  public static List<String> split(String line) {
    int tab = line.indexOf('\t');
    if (tab < 0) {
      return words(line);
    }
    List<String> fields = new ArrayList<>();
    int from = 0;
    if (tab > 0
        && line.lastIndexOf(' ', tab) > 0
        && line.substring(tab).strip().indexOf(' ') < 0
        && !line.substring(tab).isBlank()) {
      String word = line.substring(0, tab).strip();
      if (!word.isEmpty() && !word.matches(".* [A-Z$]{2,4}")) {
        fields.add(word);
        from = tab;
      }
    }
    fields.addAll(words(line.substring(from)));
    return fields;
  }

  /** Splits at all ASCII white space. */
  public static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (int begin = 0, end = 0; end <= line.length(); end++) {
      if (end == line.length() || line.charAt(end) <= ' ') {
        if (end > begin) {
          words.add(line.substring(begin, end));
        }
        begin = end + 1;
      }
    }
    return words;
  }

  public String get(int column) {
    return fields.get(column);
  }

  /** A field, or the empty string if the row lacks it or has a placeholder there. */
  public String optional(int column) {
    return column >= fields.size() || get(column).equals("-") || get(column).equals("_")
        ? ""
        : get(column);
  }

  public boolean isBlank() {
    return fields.stream().allMatch(String::isBlank);
  }

  public int width() {
    return fields.size();
  }
}
