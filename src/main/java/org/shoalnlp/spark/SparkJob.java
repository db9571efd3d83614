package org.shoalnlp.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.functions.when;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.SettingException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The entry point for {@code spark-submit}. It writes {@code OUTPUT/documents} and {@code
 * OUTPUT/errors}.
 */
@Command(
    name = "spark-submit shoal-spark.jar",
    description = "Annotates a corpus on Spark.",
    sortOptions = false)
public final class SparkJob {
  private static final String CORRUPT = "_corrupt_record";

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description = "text (the default), json or parquet.")
  private String from = "text";

  @Option(names = "--to", paramLabel = "FORMAT", description = "json (the default) or parquet.")
  private String to = "json";

  @Option(
      names = "--layers",
      split = ",",
      paramLabel = "LAYER",
      description = "Default: all that have a model.")
  private List<String> layers = new ArrayList<>();

  @Option(names = "--language", paramLabel = "CODE", description = "en (the default) or zh.")
  private String language = "en";

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A model on the driver that replaces a bundled one.")
  private List<String> models = new ArrayList<>();

  @Option(names = "--id-column", paramLabel = "NAME", description = "Default: id.")
  private String idColumn = "id";

  @Option(names = "--text-column", paramLabel = "NAME", description = "Default: text.")
  private String textColumn = "text";

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description = "Spreads the input over this many tasks.")
  private int partitions;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUTPUT",
      description = "A folder that does not exist yet.")
  private String output;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  @Parameters(paramLabel = "INPUT", description = "A file or a folder.")
  private String input;

  private SparkJob() {}

  /**
   * Runs the job. The exit status is 0 even if some documents failed, 1 if the job did, and 2 for
   * bad usage.
   */
  public static void main(String[] arguments) throws IOException {
    SparkJob job = new SparkJob();
    try {
      if (!CommandLine.printHelpIfRequested(new CommandLine(job).parseArgs(arguments))) {
        job.run();
      }
    } catch (CommandLine.ParameterException | ShoalException e) {
      System.err.println("shoal: " + e.getMessage());
      System.exit(e instanceof ShoalException && !(e instanceof SettingException) ? 1 : 2);
    }
  }

  private void run() throws IOException {
    require("input format", from, List.of("text", "json", "parquet"));
    require("output format", to, List.of("json", "parquet"));
    SparkSession spark = SparkSession.builder().appName("Shoal").getOrCreate();
    try {
      if (!exists(spark, input) || exists(spark, output)) {
        throw new ShoalException(
            exists(spark, input)
                ? output + ": the folder exists; name a new one"
                : input + ": no such file or folder");
      }
      // Both outputs read the results, which are worth computing only once.
      Dataset<Row> results =
          results(spark, new SparkAnnotator(spark, language, layers, models))
              .persist(StorageLevel.DISK_ONLY());
      if (to.equals("json")) {
        results.where(col("error").isNull()).select("json").write().text(output + "/documents");
      } else {
        SparkAnnotator.structured(results).write().parquet(output + "/documents");
      }
      Dataset<Row> errors = results.where(col("error").isNotNull()).select("id", "error");
      errors.write().json(output + "/errors");
      long failed = errors.count();
      if (failed > 0) {
        System.err.println(
            "shoal: "
                + failed
                + (failed == 1 ? " document" : " documents")
                + " failed; see "
                + output
                + "/errors");
      }
    } finally {
      spark.stop();
    }
  }

  private static void require(String kind, String name, List<String> known) {
    if (!known.contains(name)) {
      throw SettingException.unknown(kind, name, known);
    }
  }

  private static boolean exists(SparkSession spark, String location) throws IOException {
    Path path = new Path(location);
    return path.getFileSystem(spark.sparkContext().hadoopConfiguration()).exists(path);
  }

  private Dataset<Row> results(SparkSession spark, SparkAnnotator annotator) throws IOException {
    if (from.equals("text")) {
      Path root = new Path(input);
      org.apache.hadoop.fs.FileSystem files =
          root.getFileSystem(spark.sparkContext().hadoopConfiguration());
      Path folder = files.makeQualified(root);
      String prefix = (files.getFileStatus(root).isDirectory() ? folder : folder.getParent()) + "/";
      Dataset<Row> contents =
          spark.read().format("binaryFile").option("recursiveFileLookup", true).load(input);
      return annotator.annotateFiles(
          spread(
              contents.select(
                  regexp_replace(col("path"), "^" + Pattern.quote(prefix), ""), col("content"))));
    }
    if (from.equals("parquet")) {
      Dataset<Row> rows = spark.read().parquet(input);
      List.of(idColumn, textColumn)
          .forEach(column -> require("column", column, List.of(rows.columns())));
      return annotator.annotate(spread(rows), idColumn, textColumn);
    }
    Dataset<Row> rows =
        spark
            .read()
            .schema(
                "`" + idColumn + "` STRING, `" + textColumn + "` STRING, " + CORRUPT + " STRING")
            .json(input);
    // A line that is not JSON has no id, so its start stands in for one.
    return annotator.annotate(
        spread(
            rows.withColumn(
                idColumn,
                when(col(idColumn).isNull(), col(CORRUPT).substr(1, 80)).otherwise(col(idColumn)))),
        idColumn,
        textColumn);
  }

  private Dataset<Row> spread(Dataset<Row> rows) {
    return partitions > 0 ? rows.repartition(partitions) : rows;
  }
}
