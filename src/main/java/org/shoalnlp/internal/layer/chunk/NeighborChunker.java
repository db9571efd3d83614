package org.shoalnlp.internal.layer.chunk;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.chunk.contract.ChunkLearner;
import org.shoalnlp.internal.layer.chunk.contract.ChunkModel;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.learn.linear.Attribute;
import org.shoalnlp.internal.learn.neighbor.Estimate;
import org.shoalnlp.internal.learn.neighbor.NeighborCounts;
import org.shoalnlp.internal.learn.neighbor.NeighborModel;
import org.shoalnlp.internal.learn.neighbor.NeighborTables;
import org.shoalnlp.internal.learn.neighbor.Symbols;
import org.shoalnlp.internal.learn.neighbor.Vocabulary;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.model.Training;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.LazyArray;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.TagScheme;

/**
 * Huang and Haralick's chunker. Their three classes are IOB1 tags: inside, outside, and the start
 * of a chunk that directly follows another. Their blocks are the chunks those tags spell.
 */
final class NeighborChunker implements ChunkModel {
  private enum Symbol {
    WORD_AND_POS,
    POS,
    WORD;

    Symbols of(String[] words, String[] tags) {
      if (this == POS) {
        long[] hashes = Hashes.of(Forms.tags(tags));
        return new Symbols(hashes, hashes);
      }
      String[] forms = Forms.words(words);
      long[] coarse =
          this == WORD
              ? Arrays.stream(forms).mapToLong(Symbol::look).toArray()
              : Hashes.of(Forms.tags(tags));
      long[] fine = new long[forms.length];
      for (int i = 0; i < fine.length; i++) {
        fine[i] = Hashes.mix(coarse[i], Hashes.lower(forms[i]));
      }
      return new Symbols(fine, coarse);
    }

    /**
     * What stands in for the tag of a bare word: a short word itself, else its shape and ending.
     */
    private static long look(String word) {
      long shape = Attribute.SHAPE.of(word);
      if (word.isEmpty() || !Character.isLowerCase(word.charAt(0))) {
        return shape;
      }
      return word.length() <= 3
          ? Hashes.lower(word)
          : Hashes.mix(shape, Attribute.SUFFIX2.of(word));
    }
  }

  private final Symbol symbol;
  private final Alphabet classes;
  private final NeighborModel model;
  private final TagScheme.Decoder decoder;

  /** With it the model is laid out in tables, which give the same answers sooner. */
  private final @Nullable Vocabulary vocabulary;

  /** Built when first needed, since a model that is only trained and written needs none. */
  private final LazyArray<Function<Symbols, int[]>> labeller;

  private NeighborChunker(
      Symbol symbol, Alphabet classes, NeighborModel model, @Nullable Vocabulary vocabulary) {
    this.symbol = symbol;
    this.classes = classes;
    this.model = model;
    this.vocabulary = vocabulary;
    labeller =
        new LazyArray<>(
            1,
            only ->
                vocabulary == null ? model::label : new NeighborTables(model, vocabulary)::label);
    decoder = new TagScheme.Decoder(classes.names());
  }

  static ChunkLearner learner(Settings settings) {
    Symbol symbol =
        switch (settings.choice("symbols", "word+pos", "pos", "word")) {
          case "pos" -> Symbol.POS;
          case "word" -> Symbol.WORD;
          default -> Symbol.WORD_AND_POS;
        };
    double smoothing = settings.real("smoothing", 6);
    Estimate estimate =
        smoothing == 0
            ? Estimate.UNSMOOTHED
            : switch (symbol) {
              case POS -> Estimate.COARSE_ONLY;
              case WORD -> Estimate.FULL;
              case WORD_AND_POS -> Estimate.CLASSED;
            };
    return (sentences, monitor) -> {
      if (symbol != Symbol.WORD) {
        Training.requireTags(sentences);
      }
      Alphabet classes = new Alphabet();
      List<int[]> gold =
          sentences.stream()
              .map(
                  sentence ->
                      classes.addAll(TagScheme.IOB1.encode(sentence.get(CHUNKS), sentence.size())))
              .toList();
      NeighborCounts counts = new NeighborCounts(classes.size(), estimate, smoothing);
      List<Symbols> all =
          sentences.stream().map(sentence -> symbol.of(sentence.words(), sentence.tags())).toList();
      for (int s = 0; s < gold.size(); s++) {
        for (int i = 0; i < all.get(s).size(); i++) {
          counts.add(all.get(s), i, gold.get(s)[i]);
        }
      }
      return new NeighborChunker(
          symbol,
          classes,
          counts.model(),
          estimate == Estimate.CLASSED ? Vocabulary.of(all) : null);
    };
  }

  @Override
  public List<Span> chunk(String[] words, String[] tags) {
    return decoder.decode(labeller.get(0).apply(symbol.of(words, tags)));
  }

  @Override
  public Set<String> requires() {
    return symbol == Symbol.WORD ? Set.of() : Set.of(Tagging.LAYER);
  }

  @Override
  public Collection<String> labels(String layer) {
    return TagScheme.types(classes.names());
  }

  @Override
  public Map<String, String> facts() {
    return Map.of("labels", String.join(" ", new TreeSet<>(classes.names())));
  }

  @Override
  public void write(ModelOutput out) {
    out.string(symbol.name()).strings(classes.names());
    model.write(out);
    if (vocabulary != null) {
      vocabulary.write(out);
    }
  }

  static ChunkModel read(ModelInput in) {
    Symbol symbol = Symbol.valueOf(in.string());
    Alphabet classes = in.alphabet();
    NeighborModel model = NeighborModel.read(in, classes.size());
    return new NeighborChunker(
        symbol, classes, model, in.isExhausted() ? null : Vocabulary.read(in));
  }
}
