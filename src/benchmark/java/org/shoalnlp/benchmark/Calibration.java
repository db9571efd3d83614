package org.shoalnlp.benchmark;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.entity.Entities.ENTITIES;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.shoalnlp.Sense;
import org.shoalnlp.Span;
import org.shoalnlp.Variant;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.entity.Entities;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.model.Task;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;

/** Prints how often each variant is right at each confidence. */
public final class Calibration {
  private static final double[] EDGES = {0, 0.5, 0.7, 0.9, 1.01};

  private final Variant variant;
  private final Map<Task<?>, Model> models = new HashMap<>();

  private record Answer(double confidence, boolean right) {}

  private Calibration(Variant variant) {
    this.variant = variant;
  }

  public static void main(String[] arguments) {
    System.out.printf(
        "%n| mean confidence → share right (count) | below 50 | 50 to 70 | 70 to 90 | 90 or more"
            + " |%n|---|---|---|---|---|%n");
    Calibration accurate = new Calibration(Variant.ACCURATE);
    accurate.names();
    accurate.senses();
    accurate.roles("propbank/wsj-sample.gold_conll.gz", "WSJ sample");
    Calibration fast = new Calibration(Variant.FAST);
    fast.names();
    fast.senses();
    fast.roles("propbank/wsj-sample.gold_conll.gz", "WSJ sample");
    fast.chains();
  }

  private void chains() {
    List<Answer> tags = new ArrayList<>();
    for (PlainSentence gold : read("ud/gum-dev.conllu.gz")) {
      PlainSentence found = new PlainSentence(gold.words());
      annotate(Tagging.TASK, found);
      ToDoubleFunction<Span> confidence = model(Tagging.TASK).confidence(found).orElseThrow();
      for (int word = 0; word < gold.size(); word++) {
        String tag = found.tags()[word];
        tags.add(
            new Answer(
                confidence.applyAsDouble(new Span(word, word + 1, tag)),
                tag.equals(
                    Forms.tags(
                        new String[] {PennTags.older(gold.words()[word], gold.tags()[word])})[0])));
      }
    }
    report("tags, GUM", tags);
    List<Answer> chunks = new ArrayList<>();
    for (PlainSentence gold : read("conll2000/test.txt")) {
      PlainSentence found = new PlainSentence(gold.words());
      annotate(Chunking.TASK, found);
      ToDoubleFunction<Span> confidence = model(Chunking.TASK).confidence(found).orElseThrow();
      found
          .get(CHUNKS)
          .forEach(
              chunk ->
                  chunks.add(
                      new Answer(
                          confidence.applyAsDouble(chunk), gold.get(CHUNKS).contains(chunk))));
    }
    report("chunks, CoNLL-2000", chunks);
  }

  private void names() {
    Set<String> labelled = Set.of(Entities.PERSON, Entities.ORGANIZATION, Entities.LOCATION);
    List<Answer> names = new ArrayList<>();
    for (PlainSentence gold : read("entities/ewt-dev.iob2.gz")) {
      PlainSentence found = new PlainSentence(gold.words());
      annotate(Entities.TASK, found);
      found
          .get(ENTITIES.confidences())
          .forEach(
              (name, confidence) -> {
                if (labelled.contains(name.label())) {
                  names.add(new Answer(confidence, gold.get(ENTITIES).contains(name)));
                }
              });
    }
    report("names, EWT", names);
  }

  private void senses() {
    List<Answer> senses = new ArrayList<>();
    for (PlainSentence gold : read("wsd-eval/senseval3.data.xml")) {
      PlainSentence found = new PlainSentence(gold.words());
      gold.get(SENSES).forEach(mark -> found.get(SENSES).add(mark.with(List.of())));
      annotate(Senses.TASK, found);
      for (int i = 0; i < gold.get(SENSES).size(); i++) {
        for (Sense sense : found.get(SENSES).get(i).senses()) {
          senses.add(
              new Answer(sense.confidence(), gold.get(SENSES).get(i).keys().contains(sense.key())));
        }
      }
    }
    report("senses, Senseval-3", senses);
  }

  private void roles(String file, String name) {
    List<Answer> rolesets = new ArrayList<>();
    List<Answer> roles = new ArrayList<>();
    for (PlainSentence gold : read(file)) {
      List<Frame> verbs =
          gold.get(FRAMES).stream().filter(frame -> frame.isMainVerb(gold)).toList();
      PlainSentence found = new PlainSentence(gold.words());
      verbs.forEach(frame -> found.get(FRAMES).add(Frame.marked(frame.word(), frame.lemma())));
      annotate(Roles.TASK, found);
      for (int i = 0; i < verbs.size(); i++) {
        Frame frame = found.get(FRAMES).get(i);
        rolesets.add(
            new Answer(
                frame.confidences().get(frame.own()),
                frame.roleset().equals(verbs.get(i).roleset())));
        for (Span role : frame.roles()) {
          roles.add(new Answer(frame.confidences().get(role), verbs.get(i).roles().contains(role)));
        }
      }
    }
    report("rolesets, " + name, rolesets);
    report("arguments, " + name, roles);
  }

  private static List<PlainSentence> read(String name) {
    return Workbench.fromProperties().read(name);
  }

  private Model model(Task<?> task) {
    return models.computeIfAbsent(task, key -> Catalog.load(task, variant).model());
  }

  private void annotate(Task<?> task, PlainSentence sentence) {
    Request tagging = Request.of(Tagging.LAYER, sentence);
    model(Tagging.TASK).annotate(tagging);
    model(task).annotate(new Request(task.name(), List.of(sentence), true, tagging.memo(), 1));
  }

  private void report(String name, List<Answer> answers) {
    System.out.print("| " + variant + " " + name);
    for (int band = 0; band + 1 < EDGES.length; band++) {
      double least = EDGES[band];
      double above = EDGES[band + 1];
      List<Answer> inside =
          answers.stream()
              .filter(answer -> answer.confidence >= least && answer.confidence < above)
              .toList();
      System.out.printf(
          " | %.0f → %.0f (%d)",
          100 * inside.stream().mapToDouble(Answer::confidence).average().orElse(Double.NaN),
          100.0 * inside.stream().filter(Answer::right).count() / inside.size(),
          inside.size());
    }
    System.out.println(" |");
  }
}
