package org.shoalnlp.internal.uima.pipeline;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.segment.SegmentOptions;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.uima.layers.Layers;
import org.shoalnlp.internal.uima.layers.ModelChoice;

/** Pipelines that are kept between documents, so that models load once. Threads share the pool. */
public final class EnginePool {
  private record Recipe(ModelChoice choice, List<String> layers, SegmentOptions options) {}

  private record Engine(AnalysisEngine pipeline, JCas cas) {}

  private final Map<Recipe, Queue<Engine>> idle = new ConcurrentHashMap<>();

  /**
   * Annotates a document, and hands its CAS to {@code use}, which must not keep it.
   *
   * @param layers none for all that have a model
   * @throws ShoalException if the settings or the document are at fault, and not for a failure of
   *     the models or the machine
   */
  public <T> T annotate(
      ModelChoice choice,
      List<String> layers,
      SegmentOptions options,
      PlainDocument document,
      Function<JCas, T> use) {
    // In one order and without repeats, so that requests cannot make the pool grow without end.
    layers.forEach(Layers::named);
    Recipe recipe =
        new Recipe(choice, Layers.names().stream().filter(layers::contains).toList(), options);
    Engine engine = take(recipe);
    try {
      DocumentMetaData.create(engine.cas).setDocumentId(document.id());
      Layers.write(document, engine.cas);
      engine.cas.setDocumentLanguage(choice.language());
      engine.pipeline.process(engine.cas);
      return use.apply(engine.cas);
    } catch (AnalysisEngineProcessException e) {
      // An annotator that refuses a document has no other cause to give.
      throw Failures.cause(e) instanceof ShoalException refusal && refusal.getCause() == null
          ? refusal
          : new IllegalStateException(e);
    } finally {
      engine.cas.reset();
      idle.computeIfAbsent(recipe, key -> new ConcurrentLinkedQueue<>()).add(engine);
    }
  }

  private Engine take(Recipe recipe) {
    Queue<Engine> engines = idle.get(recipe);
    Engine engine = engines == null ? null : engines.poll();
    try {
      return engine != null ? engine : create(recipe);
    } catch (ResourceInitializationException | ShoalException e) {
      throw e instanceof SettingException || e instanceof Catalog.NotBundledException
          ? (ShoalException) e
          : new IllegalStateException(e);
    }
  }

  private static Engine create(Recipe recipe) throws ResourceInitializationException {
    AnalysisEngine pipeline =
        UIMAFramework.produceAnalysisEngine(
            Experiment.pipelines(recipe.choice, recipe.options)
                .annotation(recipe.layers.toArray(String[]::new)));
    return new Engine(pipeline, pipeline.newJCas());
  }

  /** Frees the models. No document may be in progress. */
  public void close() {
    idle.values().forEach(engines -> engines.forEach(engine -> engine.pipeline.destroy()));
    idle.clear();
  }
}
