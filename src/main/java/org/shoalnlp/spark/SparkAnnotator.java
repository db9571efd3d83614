package org.shoalnlp.spark;

import static java.util.Objects.requireNonNullElse;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.from_json;

import java.io.ByteArrayInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.app.spark.Worker;
import org.shoalnlp.internal.io.format.DocumentReader;
import org.shoalnlp.internal.io.format.Format;
import org.shoalnlp.internal.io.format.Source;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.primitive.Checksums;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.uima.flow.Host;
import org.shoalnlp.internal.uima.flow.Hosts;
import org.shoalnlp.internal.uima.run.Experiment;

/**
 * Annotates a Spark {@code Dataset}. A result has the string columns {@code id}, {@code json} and
 * {@code error}; either {@code json} holds the document as {@code shoal annotate --to json} writes
 * it, or {@code error} says why it failed.
 */
public final class SparkAnnotator {
  private static final String RESULT = "id STRING, json STRING, error STRING";
  private static final String EXTENT = "`begin`: INT, `end`: INT";
  private static final String SPANS = "ARRAY<STRUCT<" + EXTENT + ", label: STRING>>";
  private static final String DOCUMENT =
      "id STRING, text STRING, offsetUnit STRING, sentences ARRAY<STRUCT<"
          + EXTENT
          + ", tokens: ARRAY<STRUCT<"
          + EXTENT
          + ", text: STRING, pos: STRING, lemma: STRING>>"
          + ", chunks: "
          + SPANS
          + ", clauses: "
          + SPANS
          + ", constituents: "
          + SPANS
          + ", senses: ARRAY<STRUCT<"
          + EXTENT
          + ", key: STRING, synset: STRING, gloss: STRING, hypernyms: ARRAY<STRING>, confidence:"
          + " DOUBLE>>, predicates: ARRAY<STRUCT<"
          + EXTENT
          + ", lemma: STRING, roleset: STRING, arguments: "
          + SPANS
          + ", path: ARRAY<STRING>>>>>";

  /** All that the executors are sent. */
  private record Shipment(Worker.Recipe recipe, Broadcast<byte[][]> models)
      implements Serializable {
    Row annotate(@Nullable String id, @Nullable String text) {
      if (text == null) {
        return failure(id, "the document has no text");
      }
      try {
        return RowFactory.create(
            id,
            Worker.annotate(
                recipe, number -> models.value()[number], requireNonNullElse(id, ""), text),
            null);
      } catch (AnalysisEngineProcessException e) {
        return failure(id, Failures.describe(e));
      }
    }

    /** A file that fails halfway gives its error and nothing else, as on the command line. */
    Iterator<Row> annotateFile(String name, byte[] content) {
      List<PlainDocument> documents = new ArrayList<>();
      try (Source source = new Source(name, new ByteArrayInputStream(content), null)) {
        DocumentReader reader = Format.TEXT.reader(source, name, null);
        for (PlainDocument document = reader.next(); document != null; document = reader.next()) {
          documents.add(document);
        }
      } catch (ShoalException e) {
        return List.of(failure(name, Failures.describe(e))).iterator();
      }
      return documents.stream()
          .map(document -> annotate(document.id(), document.text()))
          .iterator();
    }
  }

  private final Shipment shipment;

  /**
   * Checks the settings, and ships the user's models to the executors.
   *
   * @param layers the layers to compute; none for all that have a model
   * @param modelLocations models that replace the bundled ones, as the driver can open them
   * @throws ShoalException for a wrong layer or model
   */
  public SparkAnnotator(
      SparkSession spark, String language, List<String> layers, List<String> modelLocations) {
    Hosts.with(
        Host.DEFAULT,
        () ->
            Experiment.pipelines(language, modelLocations)
                .annotation(layers.toArray(String[]::new)));
    byte[][] models =
        modelLocations.stream()
            .map(location -> ModelFile.open(location).bytes())
            .toArray(byte[][]::new);
    List<String> checksums = Arrays.stream(models).map(Checksums::of).toList();
    shipment =
        new Shipment(
            new Worker.Recipe(language, List.copyOf(layers), checksums),
            JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(models));
  }

  private static Row failure(@Nullable String id, String cause) {
    return RowFactory.create(id, null, cause);
  }

  /** Returns one result for each row. */
  public Dataset<Row> annotate(Dataset<Row> documents, String idColumn, String textColumn) {
    Shipment shipped = shipment;
    MapFunction<Row, Row> annotate = row -> shipped.annotate(row.getString(0), row.getString(1));
    return documents
        .select(col(idColumn).cast("string"), col(textColumn).cast("string"))
        .map(annotate, Encoders.row(StructType.fromDDL(RESULT)));
  }

  /**
   * Annotates rows of a file's name and its bytes, which are decoded and cut as on the command
   * line.
   */
  Dataset<Row> annotateFiles(Dataset<Row> files) {
    Shipment shipped = shipment;
    FlatMapFunction<Row, Row> annotate =
        row -> shipped.annotateFile(row.getString(0), (byte[]) row.get(1));
    return files.flatMap(annotate, Encoders.row(StructType.fromDDL(RESULT)));
  }

  /**
   * Returns the documents of a result that did not fail, with the JSON's fields as nested columns.
   */
  public static Dataset<Row> structured(Dataset<Row> results) {
    return results
        .where(col("error").isNull())
        .select(from_json(col("json"), StructType.fromDDL(DOCUMENT)).as("document"))
        .select("document.*");
  }
}
