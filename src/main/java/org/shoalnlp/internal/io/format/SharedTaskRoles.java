package org.shoalnlp.internal.io.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.Spans;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/** The predicates of one sentence of CoNLL-2005 or CoNLL-2009, with PropBank's present labels. */
record SharedTaskRoles(Source source, ColumnLayout layout, List<Row> rows) {
  List<Frame> frames() {
    boolean bracketed = layout.of(ColumnLayout.Kind.TARGET) >= 0;
    int mark = layout.of(bracketed ? ColumnLayout.Kind.TARGET : ColumnLayout.Kind.ROLESET);
    int[] predicates =
        IntStream.range(0, rows.size())
            .filter(word -> mark >= 0 && !rows.get(word).optional(mark).isEmpty())
            .toArray();
    int columns = rows.get(0).width() - mark - 1;
    if (mark >= 0 && columns > 0 && columns != predicates.length) {
      throw source.error(
          rows.get(0).line(),
          "the sentence has " + predicates.length + " predicates but " + columns + " role columns");
    }
    List<Frame> frames = new ArrayList<>();
    for (int word : predicates) {
      Row row = rows.get(word);
      String sense =
          row.get(mark - 1).matches("\\d+") ? "." + row.get(mark - 1) : Frame.UNKNOWN_SENSE;
      String roleset = bracketed ? row.get(mark) + sense : row.get(mark);
      int column = mark + 1 + frames.size();
      List<Span> arguments =
          columns == 0
              ? List.of()
              : bracketed ? BracketColumn.read(source, rows, column) : subtrees(word, column);
      frames.add(
          new Frame(
              word,
              roleset.replaceFirst("\\.[^.]*$", ""),
              roleset,
              arguments.stream()
                  .map(span -> new Span(span.begin(), span.end(), label(span.label())))
                  .toList()));
    }
    return frames;
  }

  /** The shared tasks write A0 and AM-TMP for ARG0 and ARGM-TMP. */
  static String label(String label) {
    return label.replaceFirst("^([CR]-)?A(?=[\\dAM](-|$))", "$1ARG");
  }

  /**
   * CoNLL-2009 marks an argument's head. Its span is the run of words around it that depend on it.
   */
  private List<Span> subtrees(int predicate, int column) {
    List<Span> spans = new ArrayList<>();
    for (int head = 0; head < rows.size(); head++) {
      if (!rows.get(head).optional(column).isEmpty()) {
        int begin = head;
        int end = head + 1;
        // A modal is the head of its verb, and the words above a predicate are not its argument.
        boolean alone = head == predicate || rows.get(head).get(column).equals("AM-MOD");
        while (!alone && begin > 0 && dependsOn(begin - 1, head, predicate)) {
          begin--;
        }
        while (!alone && end < rows.size() && dependsOn(end, head, predicate)) {
          end++;
        }
        spans.add(new Span(begin, end, rows.get(head).get(column)));
      }
    }
    return Spans.flat(spans);
  }

  private boolean dependsOn(int word, int head, int predicate) {
    int at = word;
    for (int steps = 0;
        steps < rows.size() && at >= 0 && at < rows.size() && at != predicate && at != head;
        steps++) {
      String above = rows.get(at).get(layout.of(ColumnLayout.Kind.HEAD));
      at = above.matches("\\d{1,5}") ? Integer.parseInt(above) - 1 : -1;
    }
    return at == head;
  }
}
