package org.shoalnlp.internal.layer.accurate;

import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.role.Particles;
import org.shoalnlp.internal.layer.sense.SenseOptions;
import org.shoalnlp.internal.layer.sense.SenseVoter;
import org.shoalnlp.internal.layer.sense.Targets;
import org.shoalnlp.internal.layer.tree.Words;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.learn.encoder.Matrix;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

/** Picks a word's sense or roleset: the one whose vector best fits the word's query. */
final class ChoiceHead implements Head {
  static final Kind KIND =
      new Kind("choices", List.of(SENSES), List.of(), ChoiceHead::examples, ChoiceHead::new);

  private static final String QUERIES = "queries";

  /** An older model lacks these, and asks for rolesets with the queries for senses. */
  private static final String ROLESET_QUERIES = "roleset_queries";

  /** How much each opinion on a sense counts. The sizes also calibrate the confidence. */
  private record Mix(double fit, double prior, double vote) {}

  private static final Mix ALONE = new Mix(0.75, 0.5, 0);

  /** The voter has counted the senses too, so it takes the place of the prior. */
  private static final Mix WITH_VOTES = new Mix(0.8, 0, 0.4);

  private static final Mix OLDER_WITH_VOTES = new Mix(0.4, 0, 0.32);

  /** The fits of rolesets are scaled by this, or their confidences would be too high. */
  private static final double ROLESET_TRUST = 0.55;

  final Entries entries;
  private final @Nullable SenseVoter voter;
  private final Mix withVotes;

  /** The scale of each entry as a float, and then the bytes of each. */
  private final ByteBuffer table;

  private final int width;

  private ChoiceHead(Network network) {
    Parts parts = network.parts;
    entries = parts.decoded(Entries.PART, Entries::read);
    voter = parts.has(SenseVoter.PART) ? parts.decoded(SenseVoter.PART, SenseVoter::read) : null;
    withVotes = network.isOlder() ? OLDER_WITH_VOTES : WITH_VOTES;
    table = ByteBuffer.wrap(parts.bytes("entries.bin")).order(ByteOrder.LITTLE_ENDIAN);
    width = table.capacity() / entries.size() - Float.BYTES;
  }

  @Override
  public Set<String> uses() {
    return Set.of(SENSES.layer());
  }

  @Override
  public void annotate(Key<?> key, PlainSentence sentence, Reading reading, Request request) {
    if (!request.marked()) {
      sentence.replace(SENSES, Targets.find(sentence));
    }
    List<SenseOptions> options = SenseOptions.of(sentence, voter);
    List<SenseMark> marks = sentence.get(SENSES);
    for (int i = 0; i < marks.size(); i++) {
      marks.set(i, sense(marks.get(i), options.get(i), reading.output(QUERIES)));
    }
  }

  double fit(Matrix queries, int begin, int end, int entry) {
    int row = entries.size() * Float.BYTES + entry * width;
    float sum = 0;
    for (int i = 0; i < width; i++) {
      sum += table.get(row + i) * (queries.get(begin, i) + queries.get(end - 1, i));
    }
    return sum / 2 * table.getFloat(entry * Float.BYTES);
  }

  private SenseMark sense(SenseMark mark, SenseOptions options, Matrix queries) {
    List<Meaning> meanings = options.meanings();
    if (meanings.isEmpty()) {
      return mark.with(List.of());
    }
    List<Double> votes = options.votes();
    Mix mix = votes.isEmpty() ? ALONE : withVotes;
    double[] scores = new double[meanings.size()];
    for (int i = 0; scores.length > 1 && i < scores.length; i++) {
      Meaning meaning = meanings.get(i);
      double prior = i < options.own() ? Entries.prior(meaning.count()) : 0;
      double fit = fit(queries, mark.begin(), mark.end(), entries.ofSynset(meaning.synset()));
      scores[i] =
          mix.fit * fit + mix.prior * prior + (votes.isEmpty() ? 0 : mix.vote * votes.get(i));
    }
    Softmax.normalize(scores);
    int best = Softmax.best(scores);
    return mark.with(List.of(WordNet.get().describe(meanings.get(best), scores[best])));
  }

  /**
   * A frame without arguments. A lemma that the frame files lack gets its first roleset.
   *
   * @param strictly whether a verb gets only a roleset that is {@link Particles#fitting}
   */
  Frame roleset(int word, String lemma, Words words, Reading reading, boolean strictly) {
    Matrix queries = reading.output(reading.has(ROLESET_QUERIES) ? ROLESET_QUERIES : QUERIES);
    boolean isVerb = PennTags.isVerb(words.tags[word]);
    List<String> options = entries.rolesetsOf(lemma, words.forms, word, isVerb);
    if (strictly && isVerb) {
      options = options.stream().filter(Particles.fitting(options, lemma, words, word)).toList();
    }
    double[] scores =
        options.stream()
            .mapToDouble(
                option -> ROLESET_TRUST * fit(queries, word, word + 1, entries.ofRoleset(option)))
            .toArray();
    String roleset = lemma + ".01";
    double confidence = 0.5;
    if (!options.isEmpty()) {
      Softmax.normalize(scores);
      roleset = options.get(Softmax.best(scores));
      confidence = scores[Softmax.best(scores)];
    }
    return Frame.named(word, lemma, roleset, confidence);
  }

  boolean knows(String lemma) {
    return entries.byVerb().containsKey(lemma);
  }

  @Override
  public Map<String, String> facts() {
    return Map.of("rolesets", String.valueOf(entries.rolesets().size()));
  }

  private static void examples(Example example) {
    List<Map<String, Object>> choices = new ArrayList<>();
    if (example.has(FRAMES.layer())) {
      addRolesets(example, choices);
    }
    if (example.has(SENSES.layer())) {
      addSenses(example, choices);
    }
    if (!choices.isEmpty()) {
      example.teach(KIND.name(), choices);
    }
  }

  private static void addRolesets(Example example, List<Map<String, Object>> choices) {
    PlainSentence sentence = example.sentence;
    Entries entries = example.entries;
    String[] forms = Arrays.stream(sentence.words()).map(Forms::lower).toArray(String[]::new);
    for (Frame frame : sentence.get(FRAMES)) {
      List<String> options =
          entries.rolesetsOf(
              frame.lemma(), forms, frame.word(), sentence.anyTag(frame.word()).startsWith("V"));
      if (options.size() > 1 && options.contains(frame.roleset())) {
        choices.add(
            choice(
                "roleset",
                frame.word(),
                frame.word() + 1,
                options.stream().map(entries::ofRoleset).toList(),
                Collections.nCopies(options.size(), 0.0),
                List.of(options.indexOf(frame.roleset()))));
      }
    }
  }

  private static void addSenses(Example example, List<Map<String, Object>> choices) {
    PlainSentence sentence = example.sentence;
    boolean withPriors = example.has(Example.SENSE_FREQUENCIES);
    Map<String, Integer> nearby = withPriors ? sensesIn(example.around) : Map.of();
    Iterator<SenseOptions> each = SenseOptions.of(sentence, null).iterator();
    for (SenseMark mark : sentence.get(SENSES)) {
      SenseOptions options = each.next();
      List<Meaning> meanings = options.meanings();
      List<Integer> right =
          IntStream.range(0, meanings.size())
              .filter(i -> mark.keys().contains(meanings.get(i).key()))
              .boxed()
              .toList();
      if (meanings.size() > 1 && !right.isEmpty()) {
        choices.add(
            choice(
                "sense",
                mark.begin(),
                mark.end(),
                example.entries.of(options),
                withPriors ? priors(options, nearby) : Collections.nCopies(meanings.size(), 0.0),
                right));
      }
    }
  }

  /** {@code leftOut} has, by key, the uses that are not to count. */
  static List<Double> priors(SenseOptions options, Map<String, Integer> leftOut) {
    List<Double> priors = new ArrayList<>();
    for (Meaning meaning : options.meanings()) {
      int count = Math.max(0, meaning.count() - leftOut.getOrDefault(meaning.key(), 0));
      priors.add(
          priors.size() < options.own() ? Math.round(100 * Entries.prior(count)) / 100.0 : 0);
    }
    return priors;
  }

  /** WordNet's counts were taken from SemCor, and must not tell a text its own answers. */
  private static Map<String, Integer> sensesIn(List<PlainSentence> text) {
    Map<String, Integer> counts = new HashMap<>();
    for (PlainSentence sentence : text) {
      for (SenseMark mark : sentence.get(SENSES)) {
        mark.keys().forEach(key -> counts.merge(key, 1, Integer::sum));
      }
    }
    return counts;
  }

  private static Map<String, Object> choice(
      String kind,
      int begin,
      int end,
      List<Integer> options,
      List<Double> priors,
      List<Integer> right) {
    return Map.of(
        "kind", kind, "begin", begin, "end", end, "entries", options, "priors", priors, "right",
        right);
  }
}
