package org.shoalnlp.internal.layer.chunk.contract;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.shoalnlp.internal.layer.pos.Jackknife;
import org.shoalnlp.internal.model.Method;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.model.Training;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/** Trains a chunker on sentences that hold only the wanted types of chunk. */
public interface ChunkLearner {
  ChunkModel train(List<PlainSentence> sentences, Monitor monitor);

  /** Adds the parameters that all chunking methods share. */
  static Method<ChunkModel> method(
      String name,
      Function<Settings, ChunkLearner> configure,
      Function<ModelInput, ChunkModel> read) {
    return new Method<>(
        name,
        settings -> {
          ChunkLearner learner = configure.apply(settings);
          String types = settings.text("types", "");
          int parts = settings.integer("jackknife", 0, 0, 100);
          return (corpus, monitor) -> {
            List<PlainSentence> sentences =
                PlainDocument.sentencesOf(corpus).stream()
                    .map(sentence -> copy(sentence, sentence.tags(), types))
                    .toList();
            Training.requireAny(
                sentences,
                types.isEmpty() ? "chunks" : "chunks of type " + types,
                sentence -> sentence.has(CHUNKS));
            return learner.train(
                parts < 2 ? sentences : withRetagged(sentences, parts, monitor), monitor);
          };
        },
        read);
  }

  private static List<PlainSentence> withRetagged(
      List<PlainSentence> sentences, int parts, Monitor monitor) {
    Training.requireTags(sentences);
    List<String[]> tags = Jackknife.tags(sentences, parts, monitor);
    List<PlainSentence> both = new ArrayList<>(sentences);
    for (int i = 0; i < sentences.size(); i++) {
      both.add(copy(sentences.get(i), tags.get(i), ""));
    }
    return both;
  }

  private static PlainSentence copy(PlainSentence sentence, String[] tags, String types) {
    List<String> wanted = List.of(types.split(",", -1));
    PlainSentence copy = PlainSentence.tagged(sentence.words(), Forms.tags(tags));
    sentence.get(CHUNKS).stream()
        .filter(chunk -> types.isEmpty() || wanted.contains(chunk.label()))
        .forEach(copy.get(CHUNKS)::add);
    return copy;
  }
}
