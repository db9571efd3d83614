package org.shoalnlp.internal.app.teach;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.io.AtomicFile;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.clause.Clauses;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.layer.tree.Parsing;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.uima.layers.Layers;

/**
 * Trains the fast models in a folder. Each learns from what the models before it really answer, so
 * that it gets used to their mistakes.
 *
 * @param provenance the names and checksums of all that was read
 */
public record School(Curriculum curriculum, Path folder, List<String> provenance, Monitor monitor) {
  /** In the order in which they need each other. */
  public static final List<String> LAYERS =
      List.of(
          Tagging.LAYER, Chunking.LAYER, Parsing.LAYER, Clauses.LAYER, Senses.LAYER, Roles.LAYER);

  /** Trains and writes one layer's model, and returns its file. */
  public Path teach(String layer) {
    String parser = "parser=" + Students.in(folder).location(Parsing.LAYER);
    return switch (layer) {
      case Tagging.LAYER ->
          train(layer, null, curriculum.tags(), "dictionary=true", "epochs=3", "prune=2");
      case Chunking.LAYER ->
          train(
              layer,
              null,
              concat(retagged(curriculum.chunks()), curriculum.chunksWithTags()),
              "epochs=4",
              "prune=4");
      case Parsing.LAYER ->
          train(
              layer,
              null,
              retagged(curriculum.trees()),
              "jackknife=0",
              "epochs=2",
              "features=600000");
      case Clauses.LAYER -> train(layer, "tree", curriculum.clauses(), parser);
      case Senses.LAYER ->
          train(
              layer,
              null,
              retagged(curriculum.senses()),
              "rarity=50",
              "examples=100",
              "features=700000");
      case Roles.LAYER -> roles(parser);
      default -> throw SettingException.unknown("layer to teach", layer, LAYERS);
    };
  }

  /**
   * The teacher's roles are less exact than those of the corpora, so the corpora have the last
   * word.
   */
  private Path roles(String parser) {
    List<PlainDocument> trusted = curriculum.rolesWithTrees();
    return train(
        Roles.LAYER,
        null,
        concat(reparsed(curriculum.roles()), trusted),
        parser,
        "epochs=1",
        "features=700000",
        "trusted=" + PlainDocument.sentencesOf(trusted).size());
  }

  private static List<PlainDocument> concat(List<PlainDocument> first, List<PlainDocument> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private List<PlainDocument> retagged(List<PlainDocument> documents) {
    Students.in(folder).annotate(Tagging.LAYER, documents);
    return documents;
  }

  private List<PlainDocument> reparsed(List<PlainDocument> documents) {
    Students.in(folder).annotate(Parsing.LAYER, retagged(documents));
    return documents;
  }

  private Path train(
      String layer, @Nullable String method, List<PlainDocument> corpus, String... parameters) {
    Path file = Students.file(folder, layer);
    AtomicFile.write(
        file,
        Layers.named(layer)
            .task()
            .training(method, List.of(parameters))
            .run(corpus, Languages.ENGLISH, provenance, monitor));
    return file;
  }
}
