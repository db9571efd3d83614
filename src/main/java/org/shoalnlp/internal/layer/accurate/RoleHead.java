package org.shoalnlp.internal.layer.accurate;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.role.TreeClues;
import org.shoalnlp.internal.layer.tree.Node;
import org.shoalnlp.internal.layer.tree.Tree;
import org.shoalnlp.internal.learn.encoder.Graph;
import org.shoalnlp.internal.learn.encoder.Matrix;
import org.shoalnlp.internal.text.Frame;

/** Labels the arguments of a sentence's predicates. */
record RoleHead(Graph graph, Entries entries, ArgumentSearch search) {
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

  /** The network is too sure of itself, so its log odds are scaled by this. */
  private static final double TRUST = 0.5;

  private static final Losses GIVEN_TREE = new Losses(3, 8);
  private static final Losses OWN_TREE = new Losses(1.5, 3);

  /**
   * The frames with their arguments.
   *
   * @param states a row for each word
   * @param given whether the tree is the user's, whose clues the model was trained to trust
   */
  List<Frame> label(List<Frame> frames, Matrix states, Tree tree, boolean given) {
    Set<Span> phrases = new HashSet<>();
    addPhrases(tree.root, phrases);
    List<Frame> labelled = new ArrayList<>();
    int words = states.rows();
    for (List<Frame> group :
        words <= REACH ? List.of(frames) : frames.stream().map(List::of).toList()) {
      int first = words <= REACH ? 0 : Math.max(0, group.get(0).word() - REACH);
      int end = Math.min(words, group.get(0).word() + REACH + 1);
      List<Matrix> scores = score(group, states.slice(first, end), first, given ? tree : null);
      Losses losses = given ? GIVEN_TREE : OWN_TREE;
      for (int i = 0; i < group.size(); i++) {
        Set<Span> hanging =
            TreeClues.hanging(tree, group.get(i).word()).stream()
                .map(RoleHead::extent)
                .collect(toSet());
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
        confidences.put(argument, calibrated(search.confidence(scores, span)));
      }
    }
    return new Frame(
        frame.word(), frame.lemma(), frame.roleset(), arguments, List.of(), confidences);
  }

  private static double calibrated(double probability) {
    double right = Math.pow(probability, TRUST);
    return right / (right + Math.pow(1 - probability, TRUST));
  }

  /** For each frame, the log probabilities of the tags of the words from {@code first} on. */
  List<Matrix> score(List<Frame> frames, Matrix states, int first, @Nullable Tree tree) {
    int words = states.rows();
    int count = frames.size();
    long[] distances = new long[words * count];
    long[] clues = new long[distances.length * TreeClues.PER_WORD];
    for (int i = 0; i < count; i++) {
      int predicate = frames.get(i).word();
      int[] own = tree == null ? null : TreeClues.of(tree, predicate);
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
                        .mapToLong(entries::rolesetNumber)
                        .toArray()),
                new Graph.Input("distances", distances, words, count),
                new Graph.Input("clues", clues, words, count, TreeClues.PER_WORD))
            .get(0);
    return IntStream.range(0, count).mapToObj(i -> all.slice(i * words, (i + 1) * words)).toList();
  }
}
