package org.shoalnlp.benchmark;

import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.ArrayList;
import java.util.List;
import org.shoalnlp.Sense;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.accurate.Accurate;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PlainSentence;

/** Prints how often the accurate variant is right at each confidence, on development data. */
public final class Calibration {
  private static final double[] EDGES = {0, 0.5, 0.7, 0.9, 1.01};

  private static final Model MODEL = Accurate.TASK.load(Accurate.bundled()).model();

  private record Answer(double confidence, boolean right) {}

  private Calibration() {}

  public static void main(String[] arguments) {
    List<Answer> senses = new ArrayList<>();
    for (PlainSentence gold : read("wsd-eval/semeval2007.data.xml")) {
      PlainSentence found = new PlainSentence(gold.words());
      gold.get(SENSES).forEach(mark -> found.get(SENSES).add(mark.with(List.of())));
      annotate(Senses.LAYER, found);
      for (int i = 0; i < gold.get(SENSES).size(); i++) {
        for (Sense sense : found.get(SENSES).get(i).senses()) {
          senses.add(
              new Answer(sense.confidence(), gold.get(SENSES).get(i).keys().contains(sense.key())));
        }
      }
    }
    List<Answer> rolesets = new ArrayList<>();
    List<Answer> roles = new ArrayList<>();
    for (PlainSentence gold : read("propbank/ewt-dev.gold_conll.gz")) {
      List<Frame> verbs =
          gold.get(FRAMES).stream().filter(frame -> frame.isMainVerb(gold)).toList();
      PlainSentence found = new PlainSentence(gold.words());
      verbs.forEach(frame -> found.get(FRAMES).add(Frame.marked(frame.word(), frame.lemma())));
      annotate(Roles.LAYER, found);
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
    System.out.printf(
        "%n| mean confidence → share right (count) | below 50 | 50 to 70 | 70 to 90 | 90 or more"
            + " |%n|---|---|---|---|---|%n");
    report("senses, SemEval-2007", senses);
    report("rolesets, EWT", rolesets);
    report("arguments, EWT", roles);
  }

  private static List<PlainSentence> read(String name) {
    return Workbench.fromProperties().read(name);
  }

  private static void annotate(String layer, PlainSentence sentence) {
    Request tagging = Request.of(Tagging.LAYER, sentence);
    MODEL.annotate(tagging);
    MODEL.annotate(new Request(layer, List.of(sentence), true, tagging.memo(), 1));
  }

  private static void report(String name, List<Answer> answers) {
    System.out.print("| " + name);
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
