package org.shoalnlp.internal.layer.chunk;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.chunk.contract.ChunkLearner;
import org.shoalnlp.internal.layer.chunk.contract.ChunkModel;
import org.shoalnlp.internal.learn.hmm.Sample;
import org.shoalnlp.internal.learn.hmm.Specialization;
import org.shoalnlp.internal.learn.hmm.SpecializedHmm;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.model.Training;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.TagScheme;

/** Molina and Pla's chunker: a specialized HMM from POS tags to IOB2 tags. */
final class HmmChunker implements ChunkModel {
  private final SpecializedHmm hmm;
  private final TagScheme.Decoder decoder;

  private HmmChunker(SpecializedHmm hmm) {
    this.hmm = hmm;
    decoder = new TagScheme.Decoder(hmm.labels().names());
  }

  static ChunkLearner learner(Settings settings) {
    Specialization specialization = new Specialization(settings, "com", 100);
    return (sentences, monitor) -> {
      Training.requireTags(sentences);
      return new HmmChunker(
          specialization.train(sentences.stream().map(HmmChunker::sample).toList()));
    };
  }

  private static Sample sample(PlainSentence sentence) {
    String[] labels = TagScheme.IOB2.encode(sentence.get(CHUNKS), sentence.size());
    return new Sample(
        Forms.words(sentence.words()), sentence.tags(), labels, sentence.tags(), labels);
  }

  @Override
  public List<Span> chunk(String[] words, String[] tags) {
    return decoder.decode(hmm.label(Forms.words(words), Forms.tags(tags)));
  }

  @Override
  public Collection<String> labels(String layer) {
    return TagScheme.types(hmm.labels().names());
  }

  @Override
  public Map<String, String> facts() {
    Map<String, String> facts = new HashMap<>(hmm.facts());
    facts.put("labels", String.join(" ", new TreeSet<>(hmm.labels().names())));
    return facts;
  }

  @Override
  public void write(ModelOutput out) {
    hmm.write(out);
  }

  static ChunkModel read(ModelInput in) {
    return new HmmChunker(SpecializedHmm.read(in));
  }
}
