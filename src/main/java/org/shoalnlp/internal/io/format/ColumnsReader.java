package org.shoalnlp.internal.io.format;

import static java.util.Objects.requireNonNull;
import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.segment.EnglishSegmenter;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Spans;
import org.shoalnlp.internal.text.TagScheme;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/** Reads a file with a word a line, whose columns are as a {@link ColumnLayout} says. */
final class ColumnsReader implements SentenceReader {
  private final Source source;
  private final ColumnLayout layout;
  private final Supplier<@Nullable Row> rows;

  /** Without blank lines or a column for it, only a final stop can end a sentence. */
  private final boolean endsAtStops;

  private final EntityColumn entities;

  private @Nullable Row ahead;
  private int width;
  private boolean inSentence;

  private ColumnsReader(Source source, ColumnLayout layout, String sample) {
    this.source = source;
    this.layout = layout;
    entities = EntityColumn.of(layout, sample);
    endsAtStops =
        layout.of(ColumnLayout.Kind.SENTENCE) < 0
            && sample.strip().lines().noneMatch(line -> line.matches("[\\s,;|]*"));
    char separator = layout.separator();
    if (separator == ' '
        || !layout.hasHeader()
        || (separator == '\t'
            && !sample.stripLeading().startsWith("\"")
            && !sample.contains("\"\"\"\""))) {
      rows = this::splitLine;
    } else {
      rows = new CsvRows(source, separator, true)::next;
    }
    for (Row header = null; layout.hasHeader() && (header == null || header.isBlank()); ) {
      header = requireNonNull(rows.get());
      width = header.width() - (header.fields().contains("#") ? 1 : 0);
    }
  }

  static ColumnsReader of(Source source) {
    String sample = source.peek(Detector.SAMPLE);
    return new ColumnsReader(
        source,
        ColumnLayout.named(sample)
            .or(() -> ColumnLayout.byShape(sample))
            .orElseThrow(
                () ->
                    source.error(
                        1,
                        "the columns are unknown; name them in a first line, with word and some of"
                            + " pos, lemma, chunk and sentence")),
        sample);
  }

  private @Nullable Row splitLine() {
    String line = source.readLine();
    if (line == null) {
      return null;
    }
    return new Row(
        source.line(), layout.separator() == ' ' ? Row.split(line) : List.of(line.split("\t", -1)));
  }

  @Override
  public @Nullable PlainSentence next() {
    List<Row> block = new ArrayList<>();
    inSentence = true;
    for (Row row = ahead != null ? ahead : rows.get(); row != null; row = rows.get()) {
      ahead = null;
      if (row.isBlank() || isComment(row)) {
        if (!block.isEmpty()) {
          break;
        }
      } else if (!block.isEmpty() && startsSentence(block, row)) {
        ahead = row;
        break;
      } else {

        SentenceBuilder.requireRoom(source, block.size(), row.line());
        block.add(row);
      }
    }
    inSentence = false;
    int[] widths = block.stream().mapToInt(Row::width).sorted().toArray();
    for (Row row : block) {
      requireWidth(row, width > 0 ? width : widths[widths.length / 2]);
    }
    return block.isEmpty() ? null : sentence(block);
  }

  /** A sentence is checked only once it is whole, unless a line of it could not be read at all. */
  @Override
  public void recover(Source same) {
    if (inSentence && !endsAtStops && layout.of(ColumnLayout.Kind.SENTENCE) < 0) {
      source.dropBlock();
    }
  }

  private boolean isComment(Row row) {
    return row.get(0).equals("-DOCSTART-")
        || (row.get(0).startsWith("#")
            && row.width() != width
            && (width > 0 || layout.of(ColumnLayout.Kind.WORD) > 0));
  }

  private void requireWidth(Row row, int expected) {
    int least = Math.max(expected, Collections.max(layout.columns().values()) + 1);
    if (row.width() < least
        || row.fields().stream().skip(least).anyMatch(cell -> !cell.isBlank())) {
      throw source.error(row.line(), "expected " + least + " columns but found " + row.width());
    }
  }

  private boolean startsSentence(List<Row> block, Row row) {
    // Some files give the sentence's number on its first word only.
    String number = field(row, ColumnLayout.Kind.SENTENCE);
    return (!number.isEmpty() && !number.equals(field(block.get(0), ColumnLayout.Kind.SENTENCE)))
        || (endsAtStops
            && EnglishSegmenter.endsBetween(word(block.get(block.size() - 1)), word(row)));
  }

  private String word(Row row) {
    int column = layout.of(ColumnLayout.Kind.WORD);
    return column < row.width() ? row.get(column).strip() : "";
  }

  private String field(Row row, ColumnLayout.Kind kind) {
    return layout.of(kind) < 0 ? "" : row.optional(layout.of(kind)).strip();
  }

  private PlainSentence sentence(List<Row> block) {
    SentenceBuilder builder = new SentenceBuilder(source);
    String[] chunkTags = new String[block.size()];
    for (Row row : block) {
      boolean shared = layout.chunks() == entities.column();
      String chunk = shared ? entities.tag(row) : field(row, ColumnLayout.Kind.CHUNK);
      if (!shared && !chunk.isEmpty() && !TagScheme.isTag(chunk)) {
        throw source.error(
            row.line(),
            "the chunk column should have a tag such as B-NP or O, not " + Markup.quote(chunk));
      }
      chunkTags[builder.size()] = chunk;
      builder.add(
          word(row),
          field(row, ColumnLayout.Kind.TAG),
          field(row, ColumnLayout.Kind.COARSE),
          field(row, ColumnLayout.Kind.LEMMA),
          row.line());
    }
    PlainSentence sentence = builder.build();
    entities.addTo(sentence, block, source);
    sentence.get(CHUNKS).addAll(TagScheme.decode(chunkTags));
    sentence.get(CHUNKS).addAll(Spans.flat(brackets(block, ColumnLayout.Kind.BRACKETED_CHUNK)));
    sentence.get(CLAUSES).addAll(brackets(block, ColumnLayout.Kind.CLAUSE));
    sentence.get(PHRASES).addAll(brackets(block, ColumnLayout.Kind.TREE));
    sentence.get(FRAMES).addAll(new SharedTaskRoles(source, layout, block).frames());
    return sentence;
  }

  private List<Span> brackets(List<Row> block, ColumnLayout.Kind kind) {
    return field(block.get(0), kind).isEmpty()
        ? List.of()
        : BracketColumn.read(source, block, layout.of(kind));
  }
}
