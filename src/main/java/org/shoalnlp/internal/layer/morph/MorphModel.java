package org.shoalnlp.internal.layer.morph;

import static org.shoalnlp.internal.layer.morph.Inflection.FEATURES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.pos.TagClasses;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.pos.WordFeatures;
import org.shoalnlp.internal.layer.pos.WordLabeller;
import org.shoalnlp.internal.learn.linear.Schedule;
import org.shoalnlp.internal.model.Learner;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.model.Training;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/** Gives each word a whole bundle of features, one that the training data has for its tag. */
public final class MorphModel implements Model {
  private static final int EPOCHS = 6;

  /** A document of more words than this without any feature has not been labelled with them. */
  private static final int LONGEST_FEATURELESS = 200;

  private static final WordFeatures TEMPLATES =
      new WordFeatures(
          """
          1:tag 2:tag+word 3:word 4:tag+shape 5:tag+prefix2 6:tag+suffix1 7:tag+suffix2
          8:tag+suffix3 9:tag+suffix4 10:suffix5
          11:tag+l1_word 12:tag+l1_label 13:tag+l1_tag+l2_tag 14:tag+l1_label+l2_label
          15:tag+l2_word 16:suffix2+l1_label 17:suffix2+l1_suffix 18:word+l1_word 19:word+l1_tag
          20:tag+r1_word 21:tag+r1_tag+r2_tag 22:tag+l1_tag+r1_tag 23:suffix2+r1_suffix
          24:word+r1_word 25:word+r1_tag
          26:tag+before_word 27:tag+before_tag+verb_label 28:tag+verb_word
          29:tag+before_tag+first_verb_label 30:tag+next_verb_tag+until_verb
          31:tag+nominal 32:tag+nominal+earlier_nominal 33:tag+subject 34:tag+subject+before_tag
          35:suffix2+adposition 36:suffix2+noun_suffix 37:tag+noun_word
          """);

  private final WordLabeller labeller;

  private MorphModel(WordLabeller labeller) {
    this.labeller = labeller;
  }

  static Learner<Model> learner(Settings settings) {
    Schedule schedule = Schedule.of(settings, EPOCHS);
    return (corpus, monitor) -> {
      Training.requireLayer(PlainDocument.sentencesOf(corpus), FEATURES);
      List<PlainSentence> sentences =
          PlainDocument.sentencesOf(corpus.stream().filter(MorphModel::isLabelled).toList());
      Training.requireTags(sentences);
      int leftOut = PlainDocument.sentencesOf(corpus).size() - sentences.size();
      if (leftOut > 0) {
        monitor.warn(
            "sentences left out, since their documents have no features at all: " + leftOut);
      }
      return train(sentences, schedule, monitor);
    };
  }

  private static boolean isLabelled(PlainDocument document) {
    return document.sentences().stream().anyMatch(sentence -> sentence.has(FEATURES))
        || document.sentences().stream().mapToInt(PlainSentence::size).sum() <= LONGEST_FEATURELESS;
  }

  /** A model that is trained quickly, for the sake of its mistakes. */
  public static MorphModel rough(List<PlainSentence> sentences) {
    return train(sentences, new Schedule(EPOCHS / 2, 0, 1), Monitor.SILENT);
  }

  private static MorphModel train(
      List<PlainSentence> sentences, Schedule schedule, Monitor monitor) {
    TagClasses classes = TagClasses.of(sentences);
    Map<String, String> sorted = new HashMap<>();
    List<WordLabeller.Example> examples = new ArrayList<>();
    for (PlainSentence sentence : sentences) {
      @Nullable String[] labels = new String[sentence.size()];
      for (int word = 0; word < labels.length; word++) {
        labels[word] = sorted.computeIfAbsent(sentence.value(FEATURES, word), Bundles::sorted);
      }
      examples.add(new WordLabeller.Example(classes.read(sentence), labels));
    }
    return new MorphModel(
        WordLabeller.train(examples, classes, TEMPLATES, schedule, "features", monitor));
  }

  @Override
  public Set<String> requires() {
    return Set.of(Tagging.LAYER);
  }

  @Override
  public Set<String> provides() {
    return Set.of(Inflection.LAYER);
  }

  @Override
  public void annotate(Request request) {
    request.forEachSentence(this::tag);
  }

  public void tag(PlainSentence sentence) {
    sentence.set(FEATURES, labeller.label(sentence));
  }

  @Override
  public Collection<String> labels(String layer) {
    return labeller.labels().stream().filter(bundle -> !bundle.isEmpty()).toList();
  }

  @Override
  public Map<String, String> facts() {
    return Map.of(
        "features", String.valueOf(labeller.features()),
        "bundles", String.valueOf(labels(Inflection.LAYER).size()));
  }

  @Override
  public void write(ModelOutput out) {
    labeller.write(out);
  }

  static MorphModel read(ModelInput in) {
    return new MorphModel(WordLabeller.read(in));
  }
}
