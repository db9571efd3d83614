package org.shoalnlp.internal.layer.accurate;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.clause.Clauses;
import org.shoalnlp.internal.layer.lemma.Morphology;
import org.shoalnlp.internal.layer.pos.EvidentTags;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.role.Predicates;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.layer.sense.SenseOptions;
import org.shoalnlp.internal.layer.sense.SenseVoter;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.layer.sense.Targets;
import org.shoalnlp.internal.layer.tree.Parsing;
import org.shoalnlp.internal.layer.tree.Tree;
import org.shoalnlp.internal.layer.tree.Words;
import org.shoalnlp.internal.learn.encoder.Graph;
import org.shoalnlp.internal.model.Memo;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;
import org.shoalnlp.internal.text.TagScheme;

/** One transformer with a head for each layer. It reads a sentence once for all of them. */
public final class AccurateModel implements Model {
  /** About what the reading of a word takes up. */
  private static final long BYTES_PER_WORD = 3_000;

  /** By number of threads. A pool's threads end by themselves when they are idle. */
  private static final Map<Integer, ForkJoinPool> POOLS = new ConcurrentHashMap<>();

  private final Entries entries;
  private final Map<String, byte[]> parts;
  private final @Nullable SenseVoter voter;
  final Network network;

  /** Names this model in a memo, which would otherwise keep all of it alive. */
  private final Object identity = new Object();

  private final LongAdder sentencesRead = new LongAdder();

  /** {@code source} gives each of the files that the fine-tuning tool writes, by its name. */
  public AccurateModel(
      Entries entries, Function<String, byte[]> source, @Nullable SenseVoter voter) {
    this.entries = entries;
    this.voter = voter;
    parts = new LinkedHashMap<>();
    Network.PARTS.forEach(name -> parts.put(name, source.apply(name)));
    try {
      network = new Network(entries, name -> requireNonNull(parts.get(name)));
      network.graphs.forEach(Graph::load);
    } catch (LinkageError e) {
      throw Accurate.withoutRuntime(e);
    }
  }

  public Entries entries() {
    return entries;
  }

  public Map<String, byte[]> parts() {
    return Collections.unmodifiableMap(parts);
  }

  public @Nullable SenseVoter voter() {
    return voter;
  }

  public List<String> tags() {
    return network.tags;
  }

  /** How often the encoder has run. */
  long sentencesRead() {
    return sentencesRead.sum();
  }

  @Override
  public Set<String> requires() {
    return Set.of(Tagging.LAYER);
  }

  @Override
  public Set<String> uses(String layer) {
    return switch (layer) {
      case Senses.LAYER -> Set.of(layer);
      case Roles.LAYER -> Set.of(layer, Parsing.LAYER);
      default -> Set.of();
    };
  }

  @Override
  public Set<String> provides() {
    return Accurate.LAYERS;
  }

  @Override
  public void annotate(Request request) {
    Consumer<PlainSentence> work =
        sentence -> annotate(sentence, read(sentence, request.memo()), request);
    if (request.threads() == 1 || request.sentences().size() < 2) {
      request.sentences().forEach(work);
    } else {
      POOLS
          .computeIfAbsent(request.threads(), threads -> new ForkJoinPool(threads))
          .submit(() -> request.sentences().parallelStream().forEach(work))
          .join();
    }
  }

  private Network.Reading read(PlainSentence sentence, Memo memo) {
    return memo.get(
        identity,
        sentence.words(),
        Network.Reading.class,
        BYTES_PER_WORD * (sentence.size() + 1),
        () -> {
          sentencesRead.increment();
          return network.read(sentence.words());
        });
  }

  private void annotate(PlainSentence sentence, Network.Reading reading, Request request) {
    switch (request.layer()) {
      case Tagging.LAYER -> {
        Arrays.setAll(sentence.tags(), word -> network.tags.get(reading.tags.best(word)));
        EvidentTags.apply(sentence.words(), sentence.tags());
      }
      case Chunking.LAYER -> sentence.replace(CHUNKS, network.chunks.decode(reading.chunks));
      case Clauses.LAYER -> sentence.replace(CLAUSES, reading.nestings(network.spans).clauses());
      case Parsing.LAYER -> sentence.replace(PHRASES, reading.nestings(network.spans).phrases());
      case Senses.LAYER -> tagSenses(sentence, reading, request.marked());
      case Roles.LAYER -> sentence.replace(FRAMES, frames(sentence, reading, request.marked()));
      default -> throw new IllegalArgumentException("no head for " + request.layer());
    }
  }

  private void tagSenses(PlainSentence sentence, Network.Reading reading, boolean marked) {
    if (!marked) {
      sentence.replace(SENSES, Targets.find(sentence));
    }
    List<SenseOptions> options = SenseOptions.of(sentence);
    List<double[]> votes = voter == null ? null : voter.scores(sentence, options);
    List<SenseMark> marks = sentence.get(SENSES);
    for (int i = 0; i < marks.size(); i++) {
      double[] own = votes == null ? null : votes.get(i);
      marks.set(i, network.choices.sense(marks.get(i), options.get(i), reading.queries, own));
    }
  }

  private List<Frame> frames(PlainSentence sentence, Network.Reading reading, boolean marked) {
    Words words = new Words(sentence.words(), sentence.tags());
    List<Frame> frames = new ArrayList<>();
    for (Frame mark : marked ? sentence.get(FRAMES) : mainVerbs(words, reading)) {
      String lemma = mark.lemma().isEmpty() ? lemma(words, mark.word()) : mark.lemma();
      frames.add(network.choices.roleset(mark.word(), lemma, words, reading.queries));
    }
    if (frames.isEmpty()) {
      return frames;
    }
    List<Span> own = reading.nestings(network.spans).phrases();
    // The answers are the same whether or not the tree layer ran first.
    boolean given = sentence.has(PHRASES) && !sentence.get(PHRASES).equals(own);
    return network.roles.label(
        frames,
        reading.states.slice(1, sentence.size() + 1),
        new Tree(words, given ? sentence.get(PHRASES) : own),
        given);
  }

  private static String lemma(Words words, int word) {
    return Morphology.lemma(words.forms[word], words.tags[word]);
  }

  private List<Frame> mainVerbs(Words words, Network.Reading reading) {
    return IntStream.range(0, words.size())
        .filter(word -> PennTags.isVerb(words.tags[word]) && reading.predicates.get(word, 0) > 0)
        .mapToObj(word -> Frame.marked(word, lemma(words, word)))
        .filter(
            frame ->
                network.choices.knows(frame.lemma())
                    || Predicates.mayBeVerb(words.forms[frame.word()], frame.lemma()))
        .toList();
  }

  @Override
  public void release() {
    network.graphs.forEach(Graph::release);
  }

  @Override
  public Collection<String> labels(String layer) {
    return switch (layer) {
      case Tagging.LAYER -> network.tags;
      case Chunking.LAYER -> TagScheme.types(network.chunkTags);
      case Parsing.LAYER ->
          network.spans.labels().stream().filter(label -> label.matches("[^+]+")).toList();
      default -> List.of();
    };
  }

  @Override
  public Map<String, String> facts() {
    return Map.of(
        "pos labels", String.join(" ", network.tags),
        "chunk labels", String.join(" ", network.chunkTags),
        "tree labels",
            network.spans.labels().stream()
                .filter(label -> label.matches("[^+]+"))
                .collect(joining(" ")),
        "rolesets", String.valueOf(entries.rolesets().size()));
  }

  @Override
  public void write(ModelOutput out) {
    entries.write(out);
    parts.values().forEach(out::block);
    if (voter != null) {
      voter.write(out);
    }
  }

  static AccurateModel read(ModelInput in) {
    Entries entries = Entries.read(in);
    Map<String, byte[]> parts = new HashMap<>();
    Network.PARTS.forEach(name -> parts.put(name, in.block()));
    return new AccurateModel(
        entries, name -> requireNonNull(parts.get(name)), SenseVoter.readIfAny(in));
  }
}
