package org.shoalnlp.internal.layer.clause;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.shoalnlp.Span;
import org.shoalnlp.internal.learn.hmm.Sample;
import org.shoalnlp.internal.learn.hmm.Specialization;
import org.shoalnlp.internal.learn.hmm.SpecializedHmm;
import org.shoalnlp.internal.model.Learner;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.TagScheme;

/**
 * Molina and Pla's clause finder: a specialized HMM from POS and chunk tags to numbered brackets.
 */
record HmmClauses(SpecializedHmm hmm) implements ClauseModel {
  static Learner<ClauseModel> learner(Settings settings) {
    Specialization specialization = new Specialization(settings, "whf", 1000);
    return (corpus, monitor) ->
        new HmmClauses(
            specialization.train(
                Clauses.trainingSentences(corpus).stream()
                    .map(
                        sentence ->
                            sample(
                                sentence, DepthTags.encode(sentence.get(CLAUSES), sentence.size())))
                    .toList()));
  }

  private static Sample sample(PlainSentence sentence, String[] labels) {
    String[] tags = Forms.tags(sentence.tags());
    String[] chunks = TagScheme.IOB2.encode(sentence.get(CHUNKS), sentence.size());
    String[] inputs = new String[tags.length];
    Arrays.setAll(inputs, i -> tags[i] + " " + chunks[i]);
    return new Sample(Forms.words(sentence.words()), tags, chunks, inputs, labels);
  }

  @Override
  public List<Span> find(PlainSentence sentence) {
    Sample sample = sample(sentence, new String[0]);
    return DepthTags.decode(
        hmm.labels().names(hmm.label(sample.words(), sample.inputs())), dot(sentence.tags()));
  }

  /** The place of the final stop, which quotes and brackets may follow, or else the length. */
  static int dot(String[] tags) {
    int last = tags.length - 1;
    for (int at = last; at >= 0 && PennTags.isPunctuation(tags[at]); at--) {
      if (tags[at].equals(".")) {
        return at;
      }
    }
    return last >= 0 && PennTags.isPunctuation(tags[last]) ? last : tags.length;
  }

  @Override
  public Map<String, String> facts() {
    return hmm.facts();
  }

  @Override
  public void write(ModelOutput out) {
    hmm.write(out);
  }

  static ClauseModel read(ModelInput in) {
    return new HmmClauses(SpecializedHmm.read(in));
  }
}
