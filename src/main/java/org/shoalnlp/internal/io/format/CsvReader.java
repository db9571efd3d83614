package org.shoalnlp.internal.io.format;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/** Reads a table with a header. Each row is a document, even if its text is empty. */
final class CsvReader implements DocumentReader {
  private final Source source;
  private final String file;
  private final CsvRows rows;
  private final List<String> names;
  private final int text;
  private final int id;
  private int documents;

  CsvReader(Source source, String file, TableColumns columns) {
    this.source = source;
    this.file = file;
    String sample = source.peek(Detector.SAMPLE);
    TableShape.Header header =
        TableShape.findHeader(sample, columns, true)
            .orElseGet(() -> new TableShape.Header(0, TableShape.separator(sample).orElse(',')));
    for (int line = 0; line < header.linesAbove(); line++) {
      source.readLine();
    }
    rows = new CsvRows(source, header.separator(), CsvRows.usesQuotes(sample, header.separator()));
    Row first = rows.next();
    names = first == null ? List.of() : first.fields();
    columns
        .fault(names, "column")
        .ifPresent(
            fault -> {
              throw source.error(header.linesAbove() + 1L, "this is a table, and " + fault);
            });
    text = columns.findText(names);
    id = columns.findId(names);
  }

  @Override
  public @Nullable PlainDocument next() {
    Row row = rows.next();
    while (row != null && (row.isBlank() || row.fields().equals(names))) {
      row = rows.next();
    }
    if (row == null) {
      return documents++ == 0 ? new PlainDocument(file, "", List.of()) : null;
    }
    if (row.fields().stream().skip(names.size()).anyMatch(cell -> !cell.isBlank())) {
      throw source.error(
          row.line(),
          "the row has "
              + row.width()
              + " cells but the header has "
              + names.size()
              + "; is a cell's separator not quoted?");
    }
    documents++;
    String name = id < 0 || id >= row.width() ? "" : row.get(id).strip();
    return new PlainDocument(
        name.isEmpty() ? DocumentReader.recordId(file, documents) : name,
        text < row.width() ? row.get(text) : "",
        List.of());
  }
}
