package org.shoalnlp.uima;

import static java.util.stream.Collectors.toSet;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.uima.flow.Tasks;

/**
 * Ready aggregates. Layers and tasks are {@code pos}, {@code chunk}, {@code clause}, {@code sense}
 * and {@code role}. A wrong name or model raises a {@link ShoalException}.
 */
public final class Pipelines {
  private final String language;
  private final Map<Layer, String> models;

  private Pipelines(String language, Map<Layer, String> models) {
    this.language = language;
    this.models = models;
  }

  /** Pipelines for English, with the bundled models. */
  public static Pipelines english() {
    return forLanguage("en");
  }

  /** Pipelines for a language. Any but English needs {@link #withModel models}. */
  public static Pipelines forLanguage(String language) {
    return new Pipelines(Component.primary(language), Map.of());
  }

  /** Returns pipelines that use this model for the task it was trained for. */
  public Pipelines withModel(String location) {
    Map<Layer, String> more = new HashMap<>(models);
    more.put(Layer.named(ModelFile.open(location).header().task()), location);
    return new Pipelines(language, more);
  }

  /**
   * Computes the named layers, or without any, all that have a model. Other layers of the input are
   * kept, and a missing one that is needed is computed.
   */
  public AnalysisEngineDescription annotation(String... layers)
      throws ResourceInitializationException {
    Set<Layer> wanted =
        layers.length > 0
            ? Arrays.stream(layers).map(Layer::named).collect(toSet())
            : Arrays.stream(Layer.values()).filter(this::hasModel).collect(toSet());
    return aggregate(annotators(wanted.isEmpty() ? Set.of(Layer.CHUNK) : wanted));
  }

  /**
   * Trains a model for a task and writes it, replacing a file of that name.
   *
   * @param method null for the task's default
   * @param parameters each as {@code KEY=VALUE}
   */
  public AnalysisEngineDescription training(
      String task, String targetLocation, @Nullable String method, String... parameters)
      throws ResourceInitializationException {
    Layer layer = Layer.named(task);
    Tasks.named(task).training(method, List.of(parameters));
    List<AnalysisEngineDescription> steps = new ArrayList<>();
    for (Layer needed : Layer.values()) {
      if (layer.needs(List.of(parameters)).contains(needed) && hasModel(needed)) {
        steps.add(annotator(needed, true));
      }
    }
    if (!steps.isEmpty()) {
      steps.add(
          0,
          createEngineDescription(ShoalSegmenter.class, ShoalSegmenter.PARAM_LANGUAGE, language));
    }
    steps.add(
        createEngineDescription(
            layer.trainer,
            Trainer.PARAM_TARGET_LOCATION,
            targetLocation,
            Trainer.PARAM_METHOD,
            method,
            Trainer.PARAM_PARAMETERS,
            parameters,
            Trainer.PARAM_LANGUAGE,
            language,
            Trainer.PARAM_OVERWRITE,
            true));
    return aggregate(steps);
  }

  /**
   * Scores a task's model on labelled documents, and prints the report.
   *
   * @param hidden more layers that the model may not see; see {@link GoldViewMover#PARAM_LAYERS}
   */
  public AnalysisEngineDescription evaluation(String task, String... hidden)
      throws ResourceInitializationException {
    Layer layer = Layer.named(task);
    List<AnalysisEngineDescription> steps = new ArrayList<>();
    steps.add(
        createEngineDescription(
            GoldViewMover.class,
            GoldViewMover.PARAM_LAYERS,
            Stream.concat(Stream.of(task), Stream.of(hidden)).toArray(String[]::new)));
    steps.addAll(annotators(Set.of(layer)));
    String types =
        parameters(layer).stream()
            .filter(parameter -> parameter.startsWith("types="))
            .map(parameter -> parameter.substring("types=".length()))
            .findFirst()
            .orElse(null);
    steps.add(
        types == null
            ? createEngineDescription(layer.evaluator)
            : createEngineDescription(
                layer.evaluator, ChunkEvaluator.PARAM_TYPES, types.split(",", -1)));
    return aggregate(steps);
  }

  private List<String> parameters(Layer layer) {
    String model = models.get(layer);
    return model == null ? List.of() : ModelFile.open(model).header().assignments();
  }

  private boolean hasModel(Layer layer) {
    return language.equals("en") || models.containsKey(layer);
  }

  private List<AnalysisEngineDescription> annotators(Set<Layer> wanted)
      throws ResourceInitializationException {
    List<AnalysisEngineDescription> steps = new ArrayList<>();
    steps.add(
        createEngineDescription(ShoalSegmenter.class, ShoalSegmenter.PARAM_LANGUAGE, language));
    for (Layer layer : Layer.values()) {
      if (wanted.contains(layer)
          || (hasModel(layer)
              && wanted.stream()
                  .anyMatch(other -> other.needs(parameters(other)).contains(layer)))) {
        steps.add(annotator(layer, !wanted.contains(layer)));
      }
    }
    return steps;
  }

  private AnalysisEngineDescription annotator(Layer layer, boolean keepExisting)
      throws ResourceInitializationException {
    String model =
        models.containsKey(layer)
            ? models.get(layer)
            : Tasks.named(layer.label()).bundled(language);
    return createEngineDescription(
        layer.annotator,
        ModelAnnotator.PARAM_LANGUAGE,
        language,
        ModelAnnotator.PARAM_MODEL_LOCATION,
        model,
        ModelAnnotator.PARAM_KEEP_EXISTING,
        keepExisting);
  }

  private static AnalysisEngineDescription aggregate(List<AnalysisEngineDescription> steps)
      throws ResourceInitializationException {
    return createEngineDescription(steps.toArray(AnalysisEngineDescription[]::new));
  }
}
