package org.shoalnlp.internal.io.format;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.role.RoleMeanings;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

/** Writes a row for each chunk, clause, sense and argument, for a spreadsheet. */
public final class CsvWriter implements DocumentWriter {
  /** A spreadsheet takes a cell that starts with one of these for a formula, even in quotes. */
  private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@－＝＋＠]|[\t\r\n]");

  /** Without the byte-order mark, Excel reads UTF-8 as a legacy code page. */
  @Override
  public String head() {
    return "\ufeffid,sentence,layer,begin,end,text,label,predicate,meaning,confidence\r\n";
  }

  @Override
  public void write(PlainDocument document, StringBuilder out) {
    int[] codePoints = document.codePointOffsets();
    for (int number = 0; number < document.sentences().size(); number++) {
      PlainSentence sentence = document.sentences().get(number);
      Rows rows = new Rows(document, sentence, number + 1, codePoints, out);
      sentence.get(CHUNKS).forEach(chunk -> rows.add("chunk", chunk, "", "", null));
      sentence.get(CLAUSES).forEach(clause -> rows.add("clause", clause, "", "", null));
      for (SenseMark mark : sentence.get(SENSES)) {
        mark.senses()
            .forEach(
                sense ->
                    rows.add(
                        "sense",
                        new Span(
                            mark.begin(),
                            mark.end(),
                            sense.synset().isEmpty() ? sense.key() : sense.synset()),
                        "",
                        sense.gloss(),
                        sense.confidence()));
      }
      for (Frame frame : sentence.get(FRAMES)) {
        frame
            .roles()
            .forEach(
                role ->
                    rows.add(
                        "role",
                        role,
                        frame.roleset(),
                        RoleMeanings.of(frame.roleset(), role.label()),
                        frame.confidences().get(role)));
      }
    }
  }

  private record Rows(
      PlainDocument document,
      PlainSentence sentence,
      int number,
      int[] codePoints,
      StringBuilder out) {
    void add(
        String layer, Span span, String predicate, String meaning, @Nullable Double confidence) {
      out.append(
              String.join(
                  ",",
                  cell(document.id()),
                  String.valueOf(number),
                  layer,
                  String.valueOf(codePoints[sentence.begins()[span.begin()]]),
                  String.valueOf(codePoints[sentence.ends()[span.end() - 1]]),
                  cell(document.text(sentence, span.begin(), span.end())),
                  cell(span.label()),
                  cell(predicate),
                  cell(meaning),
                  confidence == null ? "" : String.valueOf(JsonWriter.rounded(confidence))))
          .append("\r\n");
    }
  }

  private static String cell(String text) {
    return text.isEmpty()
        ? ""
        : (FORMULA.matcher(text).lookingAt() ? "\"'" : "\"") + text.replace("\"", "\"\"") + "\"";
  }
}
