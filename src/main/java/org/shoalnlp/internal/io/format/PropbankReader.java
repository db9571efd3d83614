package org.shoalnlp.internal.io.format;

import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/** Reads the columns of the PropBank release, and those of CoNLL-2012. */
final class PropbankReader implements SentenceReader {
  private static final int WORD = 3;
  private static final int TAG = 4;
  private static final int PARSE = 5;
  private static final int LEMMA = 6;
  private static final int ROLESET = 7;
  private static final int CONLL_2012_ROLES = 11;

  private final Source source;
  private final Blocks blocks;

  PropbankReader(Source source) {
    this.source = source;
    blocks = new Blocks(source, row -> isRow(row.fields()));
  }

  static boolean isRow(List<String> fields) {
    return fields.size() > PARSE
        && fields.get(1).matches("\\d+")
        && fields.get(2).matches("\\d+")
        && fields.get(PARSE).matches("-|_|.*\\*.*");
  }

  @Override
  public @Nullable PlainSentence next() {
    List<Row> rows = blocks.next();
    if (rows.isEmpty()) {
      return null;
    }
    Row first = rows.get(0);
    if (first.width() <= WORD) {
      throw blocks.ragged(first, ROLESET + 1);
    }
    SentenceBuilder builder = new SentenceBuilder(source);
    rows.forEach(
        row ->
            builder.add(
                row.get(WORD),
                row.optional(TAG),
                "",
                row.optional(ROLESET).isEmpty() ? "" : row.optional(LEMMA),
                row.line()));
    PlainSentence sentence = builder.build();
    sentence.setId(first.get(0) + " " + first.get(1));
    if (rows.stream().anyMatch(row -> !row.optional(PARSE).isEmpty())) {
      sentence.get(PHRASES).addAll(BracketColumn.read(source, rows, PARSE));
    }
    readFrames(rows, sentence);
    return sentence;
  }

  private void readFrames(List<Row> rows, PlainSentence sentence) {
    Row first = rows.get(0);
    // CoNLL-2012 has word sense, speaker and entities before the roles, and coreference after them.
    boolean conll2012 =
        first.width() > CONLL_2012_ROLES && !first.get(ROLESET + 1).matches(".*\\*.*|\\(.*\\)");
    int column = conll2012 ? CONLL_2012_ROLES : ROLESET + 1;
    int columns = first.width() - column - (conll2012 ? 1 : 0);
    int[] predicates =
        IntStream.range(0, rows.size())
            .filter(i -> !rows.get(i).optional(ROLESET).isEmpty())
            .toArray();
    if (columns > 0 && columns != predicates.length) {
      throw source.error(
          first.line(),
          "the sentence has " + predicates.length + " predicates but " + columns + " role columns");
    }
    for (int word : predicates) {
      String lemma = rows.get(word).get(LEMMA);
      String roleset = rows.get(word).get(ROLESET);
      if (roleset.indexOf('.') <= 0) {
        roleset = lemma + (roleset.startsWith(".") ? "" : ".") + roleset;
      }
      sentence
          .get(FRAMES)
          .add(
              new Frame(
                  word,
                  lemma,
                  roleset,
                  columns > 0 ? BracketColumn.read(source, rows, column++) : List.of()));
    }
  }
}
