package org.shoalnlp.internal.app.inception;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.shoalnlp.internal.io.format.JsonTrees.items;
import static org.shoalnlp.internal.layer.entity.Entities.ENTITIES;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.text.PlainSentence.TAGS;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.entity.Entities;
import org.shoalnlp.internal.layer.segment.SegmentOptions;
import org.shoalnlp.internal.primitive.Cancellation;
import org.shoalnlp.internal.primitive.Checksums;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.ArcKey;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.layers.Layers;
import org.shoalnlp.internal.uima.layers.ModelChoice;
import org.shoalnlp.internal.uima.pipeline.EnginePool;

/**
 * Answers INCEpTION's two requests. Each project, layer, feature and user has a model of its own.
 */
public final class Recommender {
  /** What became of a request to train. */
  public enum Outcome {
    ACCEPTED,
    STILL_TRAINING,
    TOO_MANY
  }

  private static final int MOST_WAITING = 8;

  private final EnginePool engines;
  private final Function<String, ModelChoice> byLanguage;
  private final Path folder;
  private final Monitor monitor;
  private final ExecutorService trainer = Executors.newSingleThreadExecutor();
  private final Map<Path, CountDownLatch> training = new ConcurrentHashMap<>();
  private final Duration patience;

  /** The members of a request that say what is asked for. */
  private record Target(JCas cas, String layer, String feature, String project) {
    static Target of(JsonNode request) {
      JsonNode metadata = request.path("metadata");
      String layer = required(metadata, "layer");
      String feature = required(metadata, "feature");
      return new Target(
          TypeSystems.emptyCas(required(request, "typeSystem")),
          layer,
          feature,
          metadata.path("projectId").asText(""));
    }

    ProjectDocument read(JsonNode document) {
      return new ProjectDocument(cas, required(document, "xmi"), layer, feature);
    }

    Bundled bundled() {
      return Bundled.of(layer, feature);
    }
  }

  private record Annotated(PlainDocument document, String language, List<List<Span>> annotations) {}

  /** A prediction waits with this much {@code patience} for its model to be trained. */
  public Recommender(
      EnginePool engines,
      Function<String, ModelChoice> byLanguage,
      Path folder,
      Duration patience,
      Monitor monitor) {
    this.patience = patience;
    this.engines = engines;
    this.byLanguage = byLanguage;
    this.folder = folder;
    this.monitor = monitor;
  }

  private static String required(JsonNode object, String name) {
    JsonNode member = object.path(name);
    if (member.asText("").isEmpty()) {
      throw new ShoalException("the request lacks the string '" + name + "'");
    }
    return member.asText();
  }

  /** The name is a checksum, so that nothing from a request becomes a path. */
  private Path model(Target target, JsonNode document) {
    String key =
        String.join(
            "\0", target.project, target.layer, target.feature, document.path("userId").asText(""));
    return folder.resolve(Checksums.of(key.getBytes(UTF_8)) + ".model");
  }

  private List<PlainSentence> analyse(PlainDocument document, String language, Bundled bundled) {
    // The segmenter would add sentences for any text beyond the given tokens, so that is blanked.
    char[] text = " ".repeat(document.text().length()).toCharArray();
    for (PlainSentence sentence : document.sentences()) {
      for (int word = 0; word < sentence.size(); word++) {
        document
            .text()
            .getChars(
                sentence.begins()[word], sentence.ends()[word], text, sentence.begins()[word]);
      }
    }
    PlainDocument given = new PlainDocument(document.id(), new String(text), document.sentences());
    return engines
        .annotate(
            byLanguage.apply(language),
            List.of(bundled.layer()),
            SegmentOptions.DEFAULT,
            given,
            Layers::read)
        .sentences();
  }

  /** Entities can be learned in a language that has no model for them. */
  private Bundled available(Bundled bundled, String language) {
    return ENTITIES.equals(bundled.key())
            && !byLanguage.apply(language).hasModel(Layers.named(Entities.LAYER))
        ? Bundled.NOTHING
        : bundled;
  }

  /** The document's XMI with suggestions added. */
  public String predict(JsonNode request) {
    Target target = Target.of(request);
    ProjectDocument document = target.read(request.path("document"));
    Path model = model(target, request.path("document"));
    awaitTraining(model);
    Corrections corrections = Files.exists(model) ? Corrections.load(model) : null;
    Bundled bundled = available(target.bundled(), document.language());
    if (corrections != null && !corrections.suited() && ENTITIES.equals(bundled.key())) {
      bundled = Bundled.NOTHING;
    }
    List<PlainSentence> sentences = analyse(document.plain(), document.language(), bundled);
    Scores scores =
        new Scores(byLanguage.apply(document.language()), requireNonNullElse(bundled.key(), TAGS));
    for (PlainSentence sentence : sentences) {
      Cancellation.check();
      if (document.takesLinks()) {
        sentence.get(FRAMES).forEach(frame -> document.suggestLinks(sentence, frame));
        continue;
      }
      List<Mark> marks = scores.complete(sentence, bundled.marks(sentence));
      for (Mark mark : corrections == null ? marks : corrections.apply(sentence, marks)) {
        if (target.bundled().key() instanceof ArcKey arcs) {
          document.suggestArc(sentence, sentence.get(arcs).heads()[mark.span().begin()], mark);
        } else {
          document.suggest(sentence, mark);
        }
      }
    }
    return document.xmi();
  }

  /**
   * INCEpTION asks straight after it has sent the annotations. Past the wait, the last model
   * serves.
   */
  private void awaitTraining(Path model) {
    CountDownLatch running = training.get(model);
    try {
      if (running != null && !running.await(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        monitor.warn("a training is taking long, so these suggestions come from the last model");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Reads and checks the documents, and leaves the learning to the background. */
  public Outcome train(JsonNode request) {
    Target target = Target.of(request);
    List<JsonNode> sent = items(request.path("documents"));
    if (sent.isEmpty()) {
      throw new ShoalException("the request lacks the list 'documents'");
    }
    Path model = model(target, sent.get(0));
    List<Annotated> documents = new ArrayList<>();
    for (JsonNode each : sent) {
      ProjectDocument document = target.read(each);
      if (document.takesLinks()) {
        // Links are not learned. But INCEpTION asks again only after a training, and they need
        // that.
        return Outcome.ACCEPTED;
      }
      documents.add(new Annotated(document.plain(), document.language(), document.annotations()));
    }
    CountDownLatch done = new CountDownLatch(1);
    if (training.size() >= MOST_WAITING && !training.containsKey(model)) {
      return Outcome.TOO_MANY;
    } else if (training.putIfAbsent(model, done) != null) {
      return Outcome.STILL_TRAINING;
    }
    Bundled bundled = target.bundled();
    String layer = target.layer;
    trainer.execute(
        () -> {
          try {
            learn(documents, bundled, model);
          } catch (IOException | RuntimeException e) {
            monitor.warn(
                "training for "
                    + layer
                    + " failed, so its last model stays: "
                    + Failures.describe(e));
          } finally {
            training.remove(model);
            done.countDown();
          }
        });
    return Outcome.ACCEPTED;
  }

  /** A sentence without annotations may just not have been read yet, so it teaches nothing. */
  private void learn(List<Annotated> documents, Bundled offered, Path model) throws IOException {
    boolean suited =
        offered.suits(
            documents.stream().flatMap(each -> each.annotations.stream()).flatMap(List::stream));
    List<Corrections.Example> examples = new ArrayList<>();
    for (Annotated each : documents) {
      Bundled bundled = suited ? available(offered, each.language) : Bundled.NOTHING;
      int[] taught =
          IntStream.range(0, each.annotations.size())
              .filter(i -> !each.annotations.get(i).isEmpty())
              .toArray();
      List<PlainSentence> chosen =
          Arrays.stream(taught).mapToObj(each.document.sentences()::get).toList();
      List<PlainSentence> sentences =
          chosen.isEmpty()
              ? chosen
              : analyse(
                  new PlainDocument("", each.document.text(), chosen), each.language, bundled);
      for (int i = 0; i < taught.length; i++) {
        PlainSentence sentence = sentences.get(i);
        examples.add(
            new Corrections.Example(
                sentence,
                bundled.marks(sentence).stream().map(Mark::span).toList(),
                each.annotations.get(taught[i])));
      }
    }
    if (examples.isEmpty()) {
      Files.deleteIfExists(model);
    } else {
      Files.createDirectories(folder);
      Corrections.learn(examples, offered.isSparse(), suited).save(model);
    }
  }

  /** Waits for the trainings that were accepted, and returns whether they ended in time. */
  public boolean close(Duration most) throws InterruptedException {
    trainer.shutdown();
    return trainer.awaitTermination(most.toMillis(), TimeUnit.MILLISECONDS);
  }
}
