package org.shoalnlp.internal.layer.pos;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.shoalnlp.internal.learn.linear.ChainData;
import org.shoalnlp.internal.learn.linear.ChainModel;
import org.shoalnlp.internal.learn.linear.ChainTrainer;
import org.shoalnlp.internal.learn.linear.Templates;
import org.shoalnlp.internal.model.Method;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.model.Training;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/** A part-of-speech tagger. */
public final class PosModel implements Model {
  private static final Templates TEMPLATES =
      new Templates(
          "w",
          """
          w[0] w.lower[0] w.shape[0] w.tail[0] w.prefix1[0] w.prefix2[0] w.prefix3[0] w.prefix4[0]
          w.suffix1[0] w.suffix2[0] w.suffix3[0] w.suffix4[0] w.suffix5[0] w.shape[0]+w.suffix1[0] w.shape[0]+w.suffix2[0]
          w.lower[-1] w.lower[1] w.lower[-2] w.lower[2] w.suffix3[-1] w.suffix3[1] w.suffix2[1] w.suffix1[1]+w.shape[1] w.shape[-1] w.shape[2]
          w.lower[-1]+w.lower[0] w.lower[0]+w.lower[1] w.shape[-1]+w.shape[0]+w.shape[1] w.lower[-1]+w.suffix2[0]
          """);

  private final ChainModel chain;

  private PosModel(ChainModel chain) {
    this.chain = chain;
  }

  static ChainTrainer perceptron(Settings settings) {
    return ChainTrainer.perceptron(settings, 10, 30);
  }

  static Method<Model> method(String name, Function<Settings, ChainTrainer> trainerFor) {
    return new Method<>(
        name,
        settings -> {
          ChainTrainer trainer = trainerFor.apply(settings);
          boolean reconcile = settings.flag("reconcile", false);
          return (corpus, monitor) -> {
            List<PlainSentence> sentences = PlainDocument.sentencesOf(corpus);
            Training.requireTags(sentences);
            return train(
                reconcile ? sentences.stream().map(NewsConventions::apply).toList() : sentences,
                trainer,
                monitor);
          };
        },
        in -> new PosModel(ChainModel.read(in, 1)));
  }

  /** A tagger with the default settings. */
  public static PosModel train(List<PlainSentence> sentences) {
    return train(sentences, perceptron(new Settings(List.of())), Monitor.SILENT);
  }

  private static PosModel train(
      List<PlainSentence> sentences, ChainTrainer trainer, Monitor monitor) {
    ChainData data = new ChainData(TEMPLATES);
    for (PlainSentence sentence : sentences) {
      data.add(Forms.tags(sentence.tags()), Forms.words(sentence.words()));
    }
    return new PosModel(trainer.train(data, monitor));
  }

  @Override
  public Set<String> requires() {
    return Set.of();
  }

  @Override
  public Set<String> provides() {
    return Set.of(Tagging.LAYER);
  }

  @Override
  public void annotate(Request request) {
    boolean penn = chain.labels().find("NNS") >= 0;
    for (PlainSentence sentence : request.sentences()) {
      sentence.setTags(tag(sentence.words()));
      if (penn) {
        EvidentTags.apply(sentence.words(), sentence.tags());
      }
    }
  }

  public String[] tag(String[] words) {
    return chain.labels().names(chain.label(Forms.words(words)));
  }

  @Override
  public void write(ModelOutput out) {
    chain.write(out);
  }

  @Override
  public Map<String, String> facts() {
    return chain.facts();
  }
}
