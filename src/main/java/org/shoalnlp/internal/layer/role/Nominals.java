package org.shoalnlp.internal.layer.role;

import static org.shoalnlp.internal.layer.role.Roles.FRAMES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.shoalnlp.internal.layer.lemma.Morphology;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.tree.Words;
import org.shoalnlp.internal.learn.linear.AdaGrad;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.learn.linear.Schedule;
import org.shoalnlp.internal.learn.linear.Weights;
import org.shoalnlp.internal.model.Method;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.model.Task;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.LazyArray;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * Finds the English nouns and adjectives that are predicates, with their rolesets. It reads words
 * and tags alone, so it serves every role model.
 *
 * @param byLemma the rolesets that a noun or an adjective may have
 */
public record Nominals(Map<String, List<String>> byLemma, Weights weights) implements Model {
  /** The task of a file that holds nothing else. */
  public static final Task<Nominals> TASK =
      new Task<>(
          "predicate",
          Set.of(Tagging.LAYER),
          List.of(
              new Method<>(
                  "linear",
                  settings -> {
                    Schedule schedule = Schedule.of(settings, Rolesets.EPOCHS);
                    return (corpus, monitor) ->
                        train(Roles.trainingSentences(corpus), List.of(), schedule, monitor);
                  },
                  Nominals::read)));

  /**
   * The log odds that a derived word needs. At even odds, most that training seldom saw are missed.
   */
  private static final double LEAST_DERIVED = -1;

  private static final LazyArray<Nominals> BUNDLED =
      new LazyArray<>(1, only -> TASK.load(TASK.bundled(Languages.ENGLISH)).model());

  public static Nominals bundled() {
    return BUNDLED.get(0);
  }

  /** {@code listed} adds the rolesets of words that the sentences lack. */
  public static Nominals train(
      List<PlainSentence> sentences, List<Roleset> listed, Schedule schedule, Monitor monitor) {
    Map<String, List<String>> byLemma = new TreeMap<>();
    for (PlainSentence sentence : sentences) {
      Words words = new Words(sentence.words(), sentence.tags());
      sentence.get(FRAMES).stream()
          .filter(frame -> mayBeOne(words.tags[frame.word()]) && Rolesets.isSettled(frame))
          .forEach(frame -> offer(byLemma, lemma(words, frame.word()), frame.roleset()));
    }
    listed.forEach(
        roleset -> roleset.others().forEach(lemma -> offer(byLemma, lemma, roleset.id())));
    AdaGrad learned =
        AdaGrad.fit(
            new AdaGrad(0.1, 1),
            sentences,
            schedule,
            "predicates",
            monitor,
            (learning, sentence) -> learn(sentence, byLemma, learning));
    return new Nominals(byLemma, learned.finish(0.4));
  }

  private static void offer(Map<String, List<String>> byLemma, String lemma, String roleset) {
    List<String> known = byLemma.computeIfAbsent(lemma, absent -> new ArrayList<>());
    if (!known.contains(roleset)) {
      known.add(roleset);
    }
  }

  private static void learn(
      PlainSentence sentence, Map<String, List<String>> byLemma, AdaGrad learning) {
    Words words = new Words(sentence.words(), sentence.tags());
    Map<Integer, String> gold = new HashMap<>();
    sentence.get(FRAMES).forEach(frame -> gold.put(frame.word(), frame.roleset()));
    for (int word : candidates(words).toArray()) {
      String lemma = lemma(words, word);
      List<String> known = byLemma.getOrDefault(lemma, List.of());
      if (!known.isEmpty()) {
        learning.decide(detection(words, word, lemma), gold.containsKey(word));
      }
      int right = known.indexOf(gold.getOrDefault(word, ""));
      if (known.size() > 1 && right >= 0) {
        learning.classify(ofLemma(words, word, lemma), known.size(), right, 1);
      }
    }
  }

  /** Whether a word with this tag is a noun or an adjective. */
  public static boolean mayBeOne(String tag) {
    return tag.startsWith("NN") || tag.startsWith("JJ");
  }

  private static IntStream candidates(Words words) {
    return IntStream.range(0, words.size()).filter(word -> mayBeOne(words.tags[word]));
  }

  /** The form under which a noun's or an adjective's rolesets are listed. */
  public static String lemma(Words words, int word) {
    return Morphology.lemma(words.forms[word], words.tags[word].replace("NNP", "NN"));
  }

  private static Features surroundings(Words w, int at) {
    return new Features(0)
        .put(1, w.tag(at))
        .put(2, w.word(at - 1))
        .put(3, w.word(at + 1))
        .put(4, w.tag(at), w.tag(at - 1))
        .put(5, w.tag(at), w.tag(at + 1))
        .put(6, w.word(at - 2))
        .put(7, w.word(at + 2))
        .put(8, w.word(at + 1), w.tag(at + 2))
        .put(9, verbBefore(w, at));
  }

  private static long verbBefore(Words words, int word) {
    for (int at = word - 1; at >= Math.max(0, word - 4); at--) {
      if (PennTags.isVerb(words.tags[at])) {
        return words.word(at);
      }
    }
    return 0;
  }

  private static Features ofLemma(Words words, int word, String lemma) {
    return surroundings(words, word).put(10, 0).given(Hashes.of(lemma));
  }

  private static Features detection(Words w, int at, String lemma) {
    long own = Hashes.of(lemma);
    long ending = Hashes.of(lemma.substring(Math.max(0, lemma.length() - 3)));
    return surroundings(w, at)
        .put(10, own)
        .put(11, own, w.tag(at))
        .put(12, own, w.tag(at - 1))
        .put(13, own, w.tag(at + 1))
        .put(14, own, w.word(at - 1))
        .put(15, own, w.word(at + 1))
        .put(16, own, verbBefore(w, at))
        .put(17, ending, w.tag(at))
        .put(18, w.tag(at - 1), w.tag(at), w.tag(at + 1))
        .put(19, w.tag(at), w.word(at + 1))
        .put(20, w.tag(at), verbBefore(w, at), w.tag(at + 1));
  }

  /** The nouns and adjectives that are predicates, in order and without arguments. */
  public List<Frame> find(Words words) {
    return candidates(words)
        .filter(
            word -> {
              String lemma = lemma(words, word);
              return byLemma.containsKey(lemma)
                  && weights.score(detection(words, word, lemma))
                      >= (isDerived(lemma) ? LEAST_DERIVED : 0);
            })
        .mapToObj(word -> name(words, word))
        .toList();
  }

  /** Whether a word is only ever made from another, as "shutdown" is and "sign" is not. */
  private boolean isDerived(String lemma) {
    return byLemma.getOrDefault(lemma, List.of()).stream()
        .noneMatch(id -> id.startsWith(lemma + "."));
  }

  /** A word that is known to be a predicate, with its roleset. */
  Frame name(Words words, int word) {
    String lemma = lemma(words, word);
    List<String> known = byLemma.getOrDefault(lemma, List.of());
    return Rolesets.best(
        word,
        lemma,
        known,
        weights.scores(ofLemma(words, word, lemma), Math.max(1, known.size())),
        roleset -> true);
  }

  @Override
  public Set<String> requires() {
    return Set.of(Tagging.LAYER);
  }

  @Override
  public Set<String> provides() {
    return Set.of(Roles.LAYER);
  }

  @Override
  public void annotate(Request request) {
    request.forEachSentence(
        sentence -> sentence.replace(FRAMES, find(new Words(sentence.words(), sentence.tags()))));
  }

  @Override
  public Map<String, String> facts() {
    return Map.of("lemmas", String.valueOf(byLemma.size()));
  }

  @Override
  public void write(ModelOutput out) {
    Rolesets.write(byLemma, out);
    weights.write(out);
  }

  private static Nominals read(ModelInput in) {
    return new Nominals(Rolesets.readByLemma(in), Weights.read(in));
  }
}
