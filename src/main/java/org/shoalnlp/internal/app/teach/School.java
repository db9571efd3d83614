package org.shoalnlp.internal.app.teach;

import java.nio.file.Path;
import java.util.List;
import org.shoalnlp.internal.io.AtomicFile;
import org.shoalnlp.internal.model.ModelHeader;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.uima.layers.Layer;
import org.shoalnlp.internal.uima.layers.Layers;
import org.shoalnlp.internal.uima.layers.ModelChoice;

/**
 * Trains the fast models in a folder.
 *
 * @param provenance the names and checksums of all that was read
 */
public record School(Curriculum curriculum, Path folder, List<String> provenance, Monitor monitor) {
  /** The layers that a teacher gives, in the order in which their students need each other. */
  public static List<String> subjects(ModelHeader teacher) {
    return Layers.inOrder(
            ModelChoice.layersOf(teacher).stream().map(Layers::named).toList(), Recipes::needs)
        .stream()
        .map(Layer::name)
        .toList();
  }

  /** Trains and writes one layer's model, and returns its file. */
  public Path teach(String name) {
    Layer layer = Layers.named(name);
    Recipes.Course course = new Recipes(curriculum, Students.in(folder)).of(layer);
    Path file = Students.file(folder, name);
    AtomicFile.write(
        file,
        layer
            .task()
            .training(course.method(), course.parameters())
            .run(course.corpus(), Languages.ENGLISH, provenance, monitor));
    return file;
  }
}
