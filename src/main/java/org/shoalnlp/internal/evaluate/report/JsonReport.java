package org.shoalnlp.internal.evaluate.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.evaluate.score.Spread;
import org.shoalnlp.internal.primitive.Counts;

/** An evaluation as one JSON object. Figures are percentages. */
public final class JsonReport {
  private JsonReport() {}

  public static String of(Evaluation evaluation) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeStringField("task", evaluation.task());
      table(json, "measures", evaluation.measures());
      table(json, "types", evaluation.types());
      json.writeObjectFieldStart("confusion");
      for (Map.Entry<String, Map<String, Long>> row : evaluation.confusion().entrySet()) {
        json.writeObjectFieldStart(row.getKey());
        for (Map.Entry<String, Long> cell : row.getValue().entrySet()) {
          json.writeNumberField(cell.getKey(), cell.getValue());
        }
        json.writeEndObject();
      }
      json.writeEndObject();
      if (!evaluation.commonPaths().isEmpty()) {
        json.writeObjectFieldStart("paths");
        for (Map.Entry<String, Double> path : evaluation.commonPaths().entrySet()) {
          figure(json, path.getKey(), path.getValue());
        }
        json.writeEndObject();
      }
      if (!evaluation.folds().isEmpty()) {
        folds(json, evaluation);
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void table(JsonGenerator json, String name, Map<String, Counts> rows)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, Counts> row : rows.entrySet()) {
      Counts counts = row.getValue();
      json.writeObjectFieldStart(row.getKey());
      figure(json, "precision", counts.precision());
      figure(json, "recall", counts.recall());
      figure(json, "f1", counts.f1());
      json.writeNumberField("gold", counts.gold());
      json.writeNumberField("found", counts.found());
      json.writeNumberField("correct", counts.correct());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void folds(JsonGenerator json, Evaluation evaluation) throws IOException {
    json.writeNumberField("folds", evaluation.folds().size());
    json.writeObjectFieldStart("overFolds");
    for (String measure : evaluation.measures().keySet()) {
      Spread spread = Spread.of(evaluation.folds(), measure);
      json.writeObjectFieldStart(measure);
      figure(json, "mean", spread.mean());
      figure(json, "deviation", spread.deviation());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void figure(JsonGenerator json, String name, double value) throws IOException {
    json.writeNumberField(name, Math.round(value * 100) / 100.0);
  }
}
