package org.shoalnlp.internal.io.format;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.TagScheme;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/**
 * Reads columns of word, POS tag, chunk tag, and clause brackets or entity tag, of which the later
 * may be absent. Entity tags in the place of chunk tags are read as both.
 */
final class ConllReader implements SentenceReader {
  private final Source source;
  private final Blocks blocks;
  private final boolean clauses;
  private final EntityColumn entities;
  private int width;

  ConllReader(Source source, Format format, String sample) {
    this.source = source;
    clauses = format == Format.CONLL2001;
    entities =
        ColumnLayout.byShape(sample)
            .map(layout -> EntityColumn.of(layout, sample))
            .orElse(new EntityColumn(format == Format.CONLL2003 ? 3 : -1, false));
    blocks = new Blocks(source, this::isToken);
  }

  private boolean isToken(Row row) {
    if (row.get(0).indexOf(' ') >= 0
        || row.width() > 5
        || (row.width() > 2 && !TagScheme.isTag(row.get(2)) && !row.optional(2).isEmpty())) {
      return false;
    }
    if (row.width() == 1) {
      return width <= 1;
    }
    return row.width() > 2
        || ((width == 0 || width == 2)
            && (TagScheme.isTag(row.get(1)) || row.get(1).matches("[^a-z]{1,6}|[a-z]{1,2}")));
  }

  @Override
  public @Nullable PlainSentence next() {
    List<Row> rows = blocks.next();
    if (rows.isEmpty()) {
      return null;
    }
    width = width == 0 ? rows.get(0).width() : width;
    if (rows.get(0).width() != width) {
      throw blocks.ragged(rows.get(0), width);
    }
    // Two columns are a word and its chunk tag when the second holds nothing but chunk tags.
    int chunkColumn =
        width == 2
                && (entities.column() == 1
                    || rows.stream().allMatch(row -> TagScheme.isTag(row.get(1))))
            ? 1
            : 2;
    SentenceBuilder builder = new SentenceBuilder(source);
    String[] chunkTags = new String[rows.size()];
    for (Row row : rows) {
      String tag = chunkColumn == entities.column() ? entities.tag(row) : row.optional(chunkColumn);
      if (chunkColumn != entities.column() && !tag.isEmpty() && !TagScheme.isTag(tag)) {
        throw source.error(
            row.line(),
            "the third column should be a chunk tag such as B-NP or O, not " + Markup.quote(tag));
      }
      chunkTags[builder.size()] = tag;
      builder.add(
          restoreComma(row.get(0), row),
          chunkColumn == 1 ? "" : restoreComma(row.optional(1), row),
          row.line());
    }
    PlainSentence sentence = builder.build();
    entities.addTo(sentence, rows, source);
    if (chunkColumn < width) {
      sentence.get(CHUNKS).addAll(TagScheme.decode(chunkTags));
    }
    if (clauses && !rows.get(0).optional(3).isEmpty()) {
      sentence.get(CLAUSES).addAll(BracketColumn.read(source, rows, 3));
    }
    return sentence;
  }

  /** The CoNLL-2001 files spell out the comma, as a word and as a tag. */
  private static String restoreComma(String field, Row row) {
    return field.equals("COMMA") && row.optional(1).equals("COMMA") ? "," : field;
  }
}
