package org.shoalnlp.internal.layer.chunk.lexicalized;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.chunk.contract.ChunkLearner;
import org.shoalnlp.internal.layer.chunk.contract.ChunkModel;
import org.shoalnlp.internal.layer.chunk.contract.JointModel;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.model.Training;
import org.shoalnlp.internal.primitive.Counts;
import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.TagScheme;

/** Fu, Xu, Luke and Lu's chunker, for tagged words, bare words or plain characters. */
public final class LexicalizedChunker implements JointModel {
  private static final int MOST_HELD_OUT = 600;

  private final HybridCounts counts;
  private final Interpolation weights;

  /** Negative for the backed-off lattice; else the threshold of the paper's strict pruning. */
  private final float threshold;

  private final LexicalizedHmm hmm;
  private final KnownWordSegmenter segmenter;
  private final Set<String> knownPos;

  /** Known words, and for each what the input has already settled about its tag. */
  private record Pieces(List<String> texts, List<Predicate<HybridTag>> allowed) {
    Pieces() {
      this(new ArrayList<>(), new ArrayList<>());
    }
  }

  private LexicalizedChunker(HybridCounts counts, Interpolation weights, float threshold) {
    this.counts = counts;
    this.weights = weights;
    this.threshold = threshold;
    hmm = new LexicalizedHmm(counts);
    segmenter = new KnownWordSegmenter(counts);
    knownPos = counts.tags().stream().skip(1).map(HybridTag::pos).collect(toSet());
  }

  public static ChunkLearner learner(Settings settings) {
    boolean lexicalized = settings.flag("lexicalized", true);
    Optional<Path> lexicon = settings.file("lexicon");
    float threshold =
        settings.choice("pruning", "back-off", "strict").equals("strict")
            ? (float) settings.real("threshold", 0)
            : -1;
    return (sentences, monitor) -> {
      Training.requireTags(sentences);
      int step = Math.max(10, sentences.size() / MOST_HELD_OUT);
      Map<Boolean, List<PlainSentence>> split =
          IntStream.range(0, sentences.size())
              .boxed()
              .collect(
                  Collectors.partitioningBy(
                      i -> i % step == step - 1,
                      Collectors.mapping(sentences::get, Collectors.toList())));
      Interpolation untuned = Interpolation.tune(lexicalized, any -> 0);
      LexicalizedChunker trial =
          new LexicalizedChunker(
              HybridCounts.of(split.getOrDefault(false, List.of()), lexicon), untuned, threshold);
      return new LexicalizedChunker(
          HybridCounts.of(sentences, lexicon),
          trial.tune(split.getOrDefault(true, List.of()), lexicalized),
          threshold);
    };
  }

  /** The weights that give the best F1 on held-out tagged sentences. */
  private Interpolation tune(List<PlainSentence> heldOut, boolean lexicalized) {
    List<Pieces> inputs =
        heldOut.stream().map(sentence -> pieces(sentence.words(), sentence.tags())).toList();
    List<List<LexicalizedHmm.Column>> lattices =
        inputs.stream().map(input -> lattice(input, firstWidth())).toList();
    return Interpolation.tune(
        lexicalized,
        tried -> {
          Counts score = new Counts();
          for (int i = 0; i < inputs.size(); i++) {
            List<Span> gold = heldOut.get(i).get(CHUNKS);
            List<Span> found = decode(inputs.get(i), lattices.get(i), tried).get(CHUNKS);
            score.add(gold.size(), found.size(), found.stream().filter(gold::contains).count());
          }
          return score.f1();
        });
  }

  private Pieces pieces(String[] words, String[] tags) {
    Pieces pieces = new Pieces();
    for (int word = 0; word < words.length; word++) {
      List<String> own = counts.dictionary().split(words[word]);
      String pos = tags[word];
      boolean anyPos = !knownPos.contains(pos);
      for (int i = 0; i < own.size(); i++) {
        char place = HybridTag.place(i, own.size());
        pieces.texts.add(own.get(i));
        pieces.allowed.add(tag -> tag.inWord() == place && (anyPos || tag.pos().equals(pos)));
      }
    }
    return pieces;
  }

  private LexicalizedHmm.Width firstWidth() {
    return threshold < 0 ? LexicalizedHmm.Width.LIKELY : LexicalizedHmm.Width.STRICT;
  }

  private List<LexicalizedHmm.Column> lattice(Pieces pieces, LexicalizedHmm.Width width) {
    return hmm.lattice(pieces.texts, pieces.allowed, width, threshold);
  }

  /** A sentence whose lattice has no legal path is decoded again with every tag as a candidate. */
  private PlainSentence decode(
      Pieces pieces, List<LexicalizedHmm.Column> lattice, Interpolation with) {
    List<HybridTag> tags = hmm.decode(lattice, with, false);
    if (tags == null) {
      tags = hmm.decode(lattice(pieces, LexicalizedHmm.Width.ALL), with, true);
    }
    if (tags == null) {
      throw new ShoalException("the chunk model is damaged: it has no legal path for a sentence");
    }
    return new HybridSentence(pieces.texts, tags).toWords();
  }

  private PlainSentence decode(Pieces pieces) {
    return pieces.texts.isEmpty()
        ? new PlainSentence()
        : decode(pieces, lattice(pieces, firstWidth()), weights);
  }

  @Override
  public List<Span> chunk(String[] words, String[] tags) {
    return decode(pieces(words, Forms.tags(tags))).get(CHUNKS);
  }

  @Override
  public PlainSentence fromWords(String[] words) {
    return decode(pieces(words, new PlainSentence(words).tags()));
  }

  @Override
  public PlainSentence fromText(String text, int begin, int end) {
    Pieces pieces = new Pieces();
    IntList offsets = new IntList();
    for (int at = begin; at < end; at++) {
      int first = at;
      while (at < end && !Forms.isSpace(text.charAt(at))) {
        offsets.add(at++);
      }
      List<String> run = segmenter.segment(text.substring(first, at));
      for (int i = 0; i < run.size(); i++) {
        boolean startsRun = i == 0;
        pieces.texts.add(run.get(i));
        pieces.allowed.add(tag -> !startsRun || tag.startsWord());
      }
    }
    PlainSentence sentence = decode(pieces);
    for (int word = 0, character = 0; word < sentence.size(); word++) {
      sentence.begins()[word] = offsets.get(character);
      character += sentence.words()[word].length();
      sentence.ends()[word] = offsets.get(character - 1) + 1;
    }
    return sentence;
  }

  @Override
  public Collection<String> labels(String layer) {
    return counts.tags().stream()
        .map(HybridTag::type)
        .filter(type -> !type.isEmpty() && !type.equals(TagScheme.OUTSIDE))
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public Map<String, String> facts() {
    return Map.of(
        "known words", String.valueOf(counts.dictionary().size() - 1),
        "hybrid tags", String.valueOf(counts.tags().size() - 1),
        "weights", Arrays.toString(weights.values()),
        "labels",
            counts.tags().stream()
                .map(HybridTag::type)
                .distinct()
                .sorted()
                .collect(joining(" "))
                .strip());
  }

  @Override
  public void write(ModelOutput out) {
    counts.write(out);
    weights.write(out);
    out.real(threshold);
  }

  public static ChunkModel read(ModelInput in) {
    return new LexicalizedChunker(HybridCounts.read(in), Interpolation.read(in), in.real());
  }
}
