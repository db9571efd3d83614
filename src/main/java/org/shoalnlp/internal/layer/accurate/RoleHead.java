package org.shoalnlp.internal.layer.accurate;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.lemma.Morphology;
import org.shoalnlp.internal.layer.role.LightVerbs;
import org.shoalnlp.internal.layer.role.Measures;
import org.shoalnlp.internal.layer.role.Nominals;
import org.shoalnlp.internal.layer.role.Predicates;
import org.shoalnlp.internal.layer.role.TreeClues;
import org.shoalnlp.internal.layer.tree.Node;
import org.shoalnlp.internal.layer.tree.Tree;
import org.shoalnlp.internal.layer.tree.Words;
import org.shoalnlp.internal.learn.encoder.Graph;
import org.shoalnlp.internal.learn.encoder.Matrix;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Spans;
import org.shoalnlp.internal.text.TagScheme;

/**
 * Finds a sentence's predicates with the help of other heads, and labels their arguments.
 *
 * @param nominals null in an older model, whose answers no rule corrects or completes
 */
record RoleHead(
    Graph graph,
    ArgumentSearch search,
    SpanHead spans,
    PredicateHead predicates,
    ChoiceHead choices,
    @Nullable NominalHead nominals)
    implements Head {
  static final Kind KIND =
      new Kind(
          "roles",
          List.of(FRAMES),
          List.of(SpanHead.KIND, PredicateHead.KIND, ChoiceHead.KIND),
          RoleHead::examples,
          RoleHead::open);

  /** In words. In a long sentence a predicate sees only this far, which keeps the time linear. */
  private static final int REACH = 100;

  /** The distances that the model tells apart. */
  private static final int FURTHEST = 16;

  /**
   * What an argument loses, in log probability, unless it hangs from the predicate's ancestors.
   *
   * @param elsewhere for another phrase of the tree
   * @param offTree for words that are no phrase
   */
  private record Losses(double elsewhere, double offTree) {}

  /**
   * @param trust scales the log odds of the network, which is too sure of itself
   */
  private record Tuning(Losses givenTree, Losses ownTree, double trust) {}

  private static final Tuning TUNING = new Tuning(new Losses(7, 30), new Losses(2.5, 4), 0.4);

  /** An older model answers as it did. */
  private static final Tuning OLDER_TUNING = new Tuning(new Losses(3, 8), new Losses(1.5, 3), 0.5);

  private static RoleHead open(Network network) {
    return new RoleHead(
        network.graph(KIND.name()),
        new ArgumentSearch(network.labels(KIND)),
        network.head(SpanHead.class),
        network.head(PredicateHead.class),
        network.head(ChoiceHead.class),
        network.isOlder() ? null : network.head(NominalHead.class));
  }

  @Override
  public Set<String> uses() {
    return Set.of(FRAMES.layer(), PHRASES.layer());
  }

  @Override
  public void annotate(Key<?> key, PlainSentence sentence, Reading reading, Request request) {
    Words words = new Words(sentence.words(), sentence.tags());
    List<Frame> named = new ArrayList<>();
    for (Frame mark : request.marked() ? sentence.get(FRAMES) : mainVerbs(words, reading)) {
      String lemma = mark.lemma().isEmpty() ? lemma(words, mark.word()) : mark.lemma();
      named.add(choices.roleset(mark.word(), lemma, words, reading, nominals != null));
    }
    if (request.widely() && !request.marked()) {
      named.addAll(
          nominals == null
              ? Nominals.bundled().find(words)
              : nouns(nominals.find(words, reading), words, reading)
                  .filter(noun -> choices.entries.byOther().containsKey(noun.lemma()))
                  .toList());
    }
    List<Frame> frames = withArguments(named, sentence, words, reading);
    if (!request.marked() && (nominals != null || request.widely())) {
      frames.addAll(
          withArguments(
              nouns(LightVerbs.nounsOf(frames, words), words, reading).toList(),
              sentence,
              words,
              reading));
      frames.sort(Comparator.comparingInt(Frame::word));
    }
    sentence.replace(FRAMES, frames);
  }

  private Stream<Frame> nouns(IntStream places, Words words, Reading reading) {
    return places.mapToObj(
        word -> choices.roleset(word, Nominals.lemma(words, word), words, reading, false));
  }

  private List<Frame> withArguments(
      List<Frame> named, PlainSentence sentence, Words words, Reading reading) {
    if (named.isEmpty()) {
      return new ArrayList<>();
    }
    List<Span> own = spans.nestings(reading).phrases();
    // The answers are the same whether or not the tree layer ran first.
    boolean given = sentence.has(PHRASES) && !sentence.get(PHRASES).equals(own);
    Tree tree = new Tree(words, given ? sentence.get(PHRASES) : own);
    List<Frame> frames = label(named, reading.states().slice(1, sentence.size() + 1), tree, given);
    if (nominals != null) {
      frames.replaceAll(frame -> Measures.corrected(frame, words));
    }
    return frames;
  }

  private static String lemma(Words words, int word) {
    return Morphology.lemma(words.forms[word], words.tags[word]);
  }

  private List<Frame> mainVerbs(Words words, Reading reading) {
    return predicates
        .mainVerbs(words, reading)
        .mapToObj(word -> Frame.marked(word, lemma(words, word)))
        .filter(
            frame ->
                choices.knows(frame.lemma())
                    || Predicates.mayBeVerb(words.forms[frame.word()], frame.lemma()))
        .toList();
  }

  /**
   * The frames with their arguments.
   *
   * @param states a row for each word
   * @param given whether the tree is the user's, whose clues the model was trained to trust
   */
  private List<Frame> label(List<Frame> frames, Matrix states, Tree tree, boolean given) {
    Set<Span> phrases = new HashSet<>();
    addPhrases(tree.root, phrases);
    List<Frame> labelled = new ArrayList<>();
    int words = states.rows();
    for (List<Frame> group :
        words <= REACH ? List.of(frames) : frames.stream().map(List::of).toList()) {
      int first = words <= REACH ? 0 : Math.max(0, group.get(0).word() - REACH);
      int end = Math.min(words, group.get(0).word() + REACH + 1);
      List<TreeClues> clues =
          group.stream().map(frame -> new TreeClues(tree, frame.word())).toList();
      List<Matrix> scores =
          score(group, states.slice(first, end), first, given ? clues : List.of());
      Losses losses = given ? tuning().givenTree : tuning().ownTree;
      for (int i = 0; i < group.size(); i++) {
        Set<Span> hanging = clues.get(i).hanging().stream().map(RoleHead::extent).collect(toSet());
        ToDoubleFunction<Span> bonus =
            argument -> {
              Span span = new Span(first + argument.begin(), first + argument.end(), "");
              return hanging.contains(span)
                  ? 0
                  : phrases.contains(span) ? -losses.elsewhere : -losses.offTree;
            };
        labelled.add(withArguments(group.get(i), scores.get(i), first, bonus));
      }
    }
    return labelled;
  }

  private Tuning tuning() {
    return nominals == null ? OLDER_TUNING : TUNING;
  }

  private static Span extent(Node node) {
    return new Span(node.begin, node.end, "");
  }

  private static void addPhrases(Node root, Set<Span> phrases) {
    for (Deque<Node> waiting = new ArrayDeque<>(List.of(root)); !waiting.isEmpty(); ) {
      Node node = waiting.pop();
      phrases.add(extent(node));
      waiting.addAll(node.children);
    }
  }

  private Frame withArguments(Frame frame, Matrix scores, int first, ToDoubleFunction<Span> bonus) {
    List<Span> arguments = new ArrayList<>();
    Map<Span, Double> confidences = new HashMap<>(frame.confidences());
    List<Span> found = search.best(scores, frame.word() - first, bonus);
    Set<String> labels = found.stream().map(Span::label).collect(toCollection(HashSet::new));
    for (Span span : found) {
      // A piece that continues nothing is the argument itself.
      boolean orphan =
          span.label().startsWith("C-")
              && labels.add(span.label().substring(2).replace("-DSP", ""));
      Span argument =
          new Span(
              first + span.begin(),
              first + span.end(),
              orphan ? span.label().substring(2) : span.label());
      arguments.add(argument);
      if (!Frame.isVerbPiece(argument)) {
        confidences.put(
            argument, Reading.tempered(search.confidence(scores, span), tuning().trust));
      }
    }
    return new Frame(
        frame.word(), frame.lemma(), frame.roleset(), arguments, List.of(), confidences);
  }

  /**
   * For each frame, the log probabilities of the tags of the words from {@code first} on.
   *
   * @param trusted the clues for each frame, or none
   */
  List<Matrix> score(List<Frame> frames, Matrix states, int first, List<TreeClues> trusted) {
    int words = states.rows();
    int count = frames.size();
    long[] distances = new long[words * count];
    long[] clues = new long[distances.length * TreeClues.PER_WORD];
    for (int i = 0; i < count; i++) {
      int predicate = frames.get(i).word();
      int[] own = trusted.isEmpty() ? null : trusted.get(i).numbers();
      for (int word = 0; word < words; word++) {
        int distance = Math.max(-FURTHEST, Math.min(FURTHEST, first + word - predicate));
        distances[word * count + i] = (long) FURTHEST + distance;
        for (int kind = 0; own != null && kind < TreeClues.PER_WORD; kind++) {
          clues[(word * count + i) * TreeClues.PER_WORD + kind] =
              own[(first + word) * TreeClues.PER_WORD + kind];
        }
      }
    }
    Matrix all =
        graph
            .run(
                Graph.Input.of("states", states),
                Graph.Input.of(
                    "predicates",
                    frames.stream().mapToLong(frame -> frame.word() - first).toArray()),
                Graph.Input.of(
                    "rolesets",
                    frames.stream()
                        .map(Frame::roleset)
                        .mapToLong(choices.entries::rolesetNumber)
                        .toArray()),
                new Graph.Input("distances", distances, words, count),
                new Graph.Input("clues", clues, words, count, TreeClues.PER_WORD))
            .get(0);
    return IntStream.range(0, count).mapToObj(i -> all.slice(i * words, (i + 1) * words)).toList();
  }

  private static void examples(Example example) {
    if (example.has(FRAMES.layer())) {
      PlainSentence sentence = example.sentence;
      Tree tree = sentence.has(PHRASES) ? Tree.of(sentence) : null;
      example.teach(
          "frames",
          sentence.get(FRAMES).stream().map(frame -> fields(frame, example, tree)).toList());
    }
  }

  private static Map<String, Object> fields(Frame frame, Example example, @Nullable Tree tree) {
    List<Span> spans = new ArrayList<>(frame.arguments());
    spans.add(new Span(frame.word(), frame.word() + 1, "V"));
    return Map.of(
        "word",
        frame.word(),
        "roleset",
        example.entries.rolesetNumber(frame.roleset()),
        "main",
        frame.isMainVerb(example.sentence),
        "auxiliary",
        !frame.isMainVerb(example.sentence)
            && PennTags.isVerb(example.sentence.tags()[frame.word()]),
        "roles",
        List.of(TagScheme.IOB2.encode(Spans.flat(spans), example.sentence.size())),
        "clues",
        tree == null ? new int[0] : new TreeClues(tree, frame.word()).numbers());
  }
}
