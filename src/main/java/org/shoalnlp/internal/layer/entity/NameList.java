package org.shoalnlp.internal.layer.entity;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/**
 * A user's own names with their labels. A name is found wherever it begins and ends with a word,
 * however the text is cut in between.
 */
public final class NameList {
  public static final NameList EMPTY = new NameList();

  private static final Pattern LABEL_HEADER = Pattern.compile("(?i)label|type|tag|class|category");
  private static final Pattern LIKE_LABEL = Pattern.compile("[A-Z][A-Z0-9_-]+");

  /** Loaded only if a sentence without capitals has a name of the list. */
  private static final class English {
    static final NameLexicon LEXICON = NameLexicon.bundled(Languages.ENGLISH);
  }

  /** A row of the file, whose two cells are the name and the label in either order. */
  private record Line(long number, String first, String second) {}

  private record Entry(String name, String label, long line) {
    /** "Bull" is not "bull", unless the writer uses no capitals and the name is no common word. */
    boolean matchesOtherCase(String text, String[] sentence) {
      if (name.equals(Forms.lower(name)) || text.equals(text.toUpperCase(Locale.ROOT))) {
        return true;
      }
      return Arrays.stream(sentence).noneMatch(Forms::isCapitalized)
          && !name.equals(name.toUpperCase(Locale.ROOT))
          && !Arrays.stream(name.split(" ", -1)).allMatch(English.LEXICON::isCommon);
    }
  }

  /** By name in lower case. */
  private final NavigableMap<String, List<Entry>> entries = new TreeMap<>();

  private NameList() {}

  /** Reads a path, a URL or a {@code classpath:} location. */
  public static NameList load(String location) {
    try (Source source = new Source(location, Locations.open(location), null)) {
      return read(source);
    } catch (IOException e) {
      throw Failures.of(location, e);
    }
  }

  static NameList read(Source source) {
    List<Line> lines = lines(source);
    boolean labelFirst = isLabelFirst(lines);
    NameList list = new NameList();
    for (Line line : lines) {
      String name = labelFirst ? line.second : line.first;
      String label = labelFirst ? line.first : line.second;
      if (line.number != lines.get(0).number || !LABEL_HEADER.matcher(label).matches()) {
        list.add(new Entry(spelling(Row.words(name)), label, line.number), source);
      }
    }
    return list;
  }

  private static List<Line> lines(Source source) {
    String sample = source.peek(Limits.DOCUMENT);
    boolean tabs = sample.contains("\t") || !sample.contains(",");
    List<Line> lines = new ArrayList<>();
    for (String line = source.readLine(); line != null; line = source.readLine()) {
      String text = line.strip();
      // A hashtag may be a name, so a comment has a space after its sign or has no label.
      if (text.isEmpty() || text.matches("#(\\s.*|[^\t,]*)")) {
        continue;
      }
      String[] cells =
          text.split(tabs ? "\\s*\t\\s*" : "\\s*,\\s*(?=([^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1);
      if (cells.length != 2 || unquoted(cells[0]).isBlank() || unquoted(cells[1]).isBlank()) {
        throw source.error(
            "expected a name, a "
                + (tabs ? "tab" : "comma")
                + " and a label, not "
                + Markup.quote(text));
      }
      lines.add(new Line(source.line(), unquoted(cells[0]), unquoted(cells[1])));
    }
    return lines;
  }

  private static String unquoted(String cell) {
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip()
        : cell;
  }

  /** Labels come second, unless a header says otherwise or the first cells are clearly labels. */
  private static boolean isLabelFirst(List<Line> lines) {
    if (lines.isEmpty() || LABEL_HEADER.matcher(lines.get(0).second).matches()) {
      return false;
    }
    boolean repeat =
        lines.stream().map(Line::first).distinct().count()
            < lines.stream().map(Line::second).distinct().count();
    return LABEL_HEADER.matcher(lines.get(0).first).matches()
        || (lines.stream().allMatch(line -> LIKE_LABEL.matcher(line.first).matches())
            && !lines.stream().allMatch(line -> LIKE_LABEL.matcher(line.second).matches())
            && (repeat
                || lines.stream().anyMatch(line -> !Entities.standard(line.first).isEmpty())));
  }

  private void add(Entry entry, Source source) {
    List<Entry> same = entries.computeIfAbsent(Forms.lower(entry.name), key -> new ArrayList<>(1));
    for (Entry other : same) {
      if (other.name.equals(entry.name) && !other.label.equals(entry.label)) {
        throw source.error(
            entry.line,
            Markup.quote(entry.name)
                + " already has the label "
                + other.label
                + " on line "
                + other.line);
      }
    }
    same.add(entry);
  }

  private static String spelling(List<String> words) {
    StringBuilder text = new StringBuilder();
    words.forEach(word -> append(text, word));
    return text.toString();
  }

  /** Only a space between letters or digits counts, since tokenizers differ on all others. */
  private static void append(StringBuilder text, String word) {
    String plain = Forms.words(new String[] {word})[0].replace("``", "''");
    if (!text.isEmpty()
        && !plain.isEmpty()
        && Forms.isLatinOrDigit(text.charAt(text.length() - 1))
        && Forms.isLatinOrDigit(plain.charAt(0))) {
      text.append(' ');
    }
    text.append(plain);
  }

  /** Labels the names of a sentence, the longest first, in place of the entities they overlap. */
  public void addTo(PlainSentence sentence) {
    for (int begin = 0; begin < sentence.size() && !entries.isEmpty(); ) {
      Span name = longest(sentence.words(), begin);
      if (name != null) {
        Entities.put(sentence, name, 1);
      }
      begin = name == null ? begin + 1 : name.end();
    }
  }

  private @Nullable Span longest(String[] words, int begin) {
    Span longest = null;
    StringBuilder joined = new StringBuilder();
    for (int end = begin + 1; end <= words.length; end++) {
      append(joined, words[end - 1]);
      String text = joined.toString();
      String label = label(text, words);
      if (label == null && words[end - 1].length() > 1 && text.endsWith(".")) {
        // "Inc." is one word, which a list may have without its period.
        label = label(text.substring(0, text.length() - 1), words);
      }
      longest = label == null ? longest : new Span(begin, end, label);
      String next = entries.higherKey(Forms.lower(text));
      if (next == null || !next.startsWith(Forms.lower(text))) {
        break;
      }
    }
    return longest;
  }

  private @Nullable String label(String text, String[] sentence) {
    String label = null;
    for (Entry entry : entries.getOrDefault(Forms.lower(text), List.of())) {
      if (entry.name.equals(text)) {
        return entry.label;
      } else if (label == null && entry.matchesOtherCase(text, sentence)) {
        label = entry.label;
      }
    }
    return label;
  }

  public List<String> labels() {
    return entries.values().stream().flatMap(List::stream).map(Entry::label).distinct().toList();
  }
}
