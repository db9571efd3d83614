package org.shoalnlp.internal.io.format;

import static org.shoalnlp.internal.io.format.ConlluRows.BLANK;
import static org.shoalnlp.internal.io.format.ConlluRows.COLUMNS;
import static org.shoalnlp.internal.io.format.ConlluRows.DEPREL;
import static org.shoalnlp.internal.io.format.ConlluRows.FEATS;
import static org.shoalnlp.internal.io.format.ConlluRows.FORM;
import static org.shoalnlp.internal.io.format.ConlluRows.HEAD;
import static org.shoalnlp.internal.io.format.ConlluRows.ID;
import static org.shoalnlp.internal.io.format.ConlluRows.KEPT;
import static org.shoalnlp.internal.io.format.ConlluRows.LEMMA;
import static org.shoalnlp.internal.io.format.ConlluRows.NO_SPACE;
import static org.shoalnlp.internal.io.format.ConlluRows.UPOS;
import static org.shoalnlp.internal.io.format.ConlluRows.XPOS;
import static org.shoalnlp.internal.layer.dependency.Dependencies.ARCS;
import static org.shoalnlp.internal.layer.lemma.Lemmatizing.LEMMAS;
import static org.shoalnlp.internal.layer.morph.Inflection.FEATURES;
import static org.shoalnlp.internal.text.PlainSentence.TAGS;
import static org.shoalnlp.internal.text.PlainSentence.UNIVERSAL_TAGS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.shoalnlp.internal.text.Arcs;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Rewriting;
import org.shoalnlp.internal.text.TagSet;
import org.shoalnlp.internal.text.WordKey;

/** Writes CoNLL-U. A sentence that came from such a file gets its own lines back. */
public final class ConlluWriter implements DocumentWriter {
  private static final Map<Integer, WordKey> WORD_COLUMNS =
      Map.of(LEMMA, LEMMAS, UPOS, UNIVERSAL_TAGS, XPOS, TAGS, FEATS, FEATURES);

  private static final Pattern BREAKS = Pattern.compile("[\\s\\p{Cntrl}\\x85\\u2028\\u2029]+");

  private final Predicate<Key<?>> asked;

  public ConlluWriter() {
    this(key -> true);
  }

  /** A treebank's blank columns are filled only for the layers that were {@code asked} for. */
  public ConlluWriter(Predicate<Key<?>> asked) {
    this.asked = asked;
  }

  @Override
  public void write(PlainDocument document, StringBuilder out) {
    for (int number = 0; number < document.sentences().size(); number++) {
      PlainSentence sentence = document.sentences().get(number);
      List<String> kept = sentence.get(KEPT);
      if (kept.stream().filter(ConlluRows::isWord).count() == sentence.size()) {
        fill(kept, sentence, out);
      } else {
        // Lines that were kept for other words are of no use, but their comments are.
        List<String> lines =
            new ArrayList<>(
                kept.isEmpty()
                    ? comments(document, number)
                    : kept.stream().filter(line -> line.startsWith("#")).toList());
        addRows(document, sentence, lines);
        fill(lines, withUniversalTags(sentence), out);
      }
    }
  }

  private static List<String> comments(PlainDocument document, int number) {
    PlainSentence sentence = document.sentences().get(number);
    String id = oneLine(document.id());
    List<String> lines = new ArrayList<>();
    if (number == 0) {
      lines.add("# newdoc id = " + id);
    }
    lines.add(
        "# sent_id = "
            + (sentence.id().matches("\\S+")
                ? sentence.id()
                : id.replace(' ', '_') + "-" + (number + 1)));
    lines.add("# text = " + oneLine(document.text(sentence, 0, sentence.size())));
    return lines;
  }

  /** Words that share their offsets are one multiword token. */
  private static void addRows(PlainDocument document, PlainSentence sentence, List<String> lines) {
    for (int begin = 0, end; begin < sentence.size(); begin = end) {
      end = begin + 1;
      while (end < sentence.size() && sentence.begins()[end] == sentence.begins()[begin]) {
        end++;
      }
      int after = sentence.ends()[end - 1];
      String misc =
          after < document.text().length() && !Forms.isSpace(document.text().charAt(after))
              ? NO_SPACE
              : BLANK;
      if (end - begin > 1) {
        lines.add(row((begin + 1) + "-" + end, oneLine(document.text(sentence, begin, end)), misc));
      }
      for (int word = begin; word < end; word++) {
        lines.add(row(String.valueOf(word + 1), BLANK, end - begin > 1 ? BLANK : misc));
      }
    }
  }

  private static String row(String id, String form, String misc) {
    return id + "\t" + form + "\t_\t_\t_\t_\t_\t_\t_\t" + misc;
  }

  private static PlainSentence withUniversalTags(PlainSentence sentence) {
    PlainSentence copy = Rewriting.copy(sentence);
    String[] universal = copy.get(UNIVERSAL_TAGS);
    Arrays.setAll(
        universal,
        word ->
            universal[word].isEmpty()
                ? TagSet.BUNDLED.universal(sentence.tags()[word])
                : TagSet.current(universal[word]));
    return copy;
  }

  /** Writes the lines, with the sentence's layers in the rows of its words. */
  private void fill(List<String> lines, PlainSentence sentence, StringBuilder out) {
    List<String[]> rows =
        lines.stream()
            .filter(ConlluRows::isWord)
            .map(line -> Arrays.copyOf(line.split("\t", -1), COLUMNS))
            .toList();
    int word = 0;
    for (String line : lines) {
      if (ConlluRows.isWord(line)) {
        fill(rows, word, sentence);
        out.append(String.join("\t", rows.get(word++)));
      } else {
        out.append(line);
      }
      out.append('\n');
    }
    // A blank line among them has ended the sentence already, before the file's last comments.
    out.append(lines.contains("") ? "" : "\n");
  }

  private void fill(List<String[]> rows, int word, PlainSentence sentence) {
    String[] cells = rows.get(word);
    put(cells, FORM, sentence.words()[word]);
    // Bare words are no treebank, and get all that was found.
    boolean fillsAll = !cells[UPOS].equals(ConlluRows.TAKEN);
    WORD_COLUMNS.forEach(
        (column, key) -> {
          if (fillsAll || asked.test(key) || cells[column].equals(ConlluRows.TAKEN)) {
            put(cells, column, sentence.value(key, word));
          }
        });
    Arcs arcs = sentence.get(ARCS);
    if (arcs.has(word)) {
      int head = arcs.heads()[word];
      cells[HEAD] = head == Arcs.ROOT ? "0" : rows.get(head)[ID];
      put(cells, DEPREL, arcs.relations()[word]);
    }
    Arrays.setAll(
        cells, column -> cells[column] == null || cells[column].isEmpty() ? BLANK : cells[column]);
  }

  private static void put(String[] cells, int column, String value) {
    if (!value.isEmpty()) {
      cells[column] = oneLine(value);
    }
  }

  static String oneLine(String text) {
    return BREAKS.matcher(text).replaceAll(" ");
  }
}
