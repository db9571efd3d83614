package org.shoalnlp.internal.layer.sense;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.learn.hierarchy.LabelTree;
import org.shoalnlp.internal.learn.hierarchy.Position;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.primitive.Hashes;

/**
 * A noun in the hierarchy: held to the paths of its own senses, or free if it is unknown or a name.
 */
final class NounPosition implements Position {
  private final LabelTree tree = NounTree.get();
  private final boolean free;
  private final Features features;
  final List<Meaning> meanings;

  /** For each node above one of the word's senses, the features of the first such sense. */
  private final Map<Integer, Features> evidence = new TreeMap<>();

  /** Without meanings the noun is unknown. */
  NounPosition(
      Occurrence occurrence,
      List<Meaning> meanings,
      Glosses glosses,
      ToIntFunction<Meaning> counts) {
    this.meanings = meanings;
    boolean name = Targets.mayBeName(occurrence.context(), occurrence.mark());
    free = name || meanings.isEmpty();
    features = occurrence.local();
    if (free) {
      occurrence.addSpelling(features).put(42, name ? 1 : 0, Math.min(2, meanings.size()));
    } else {
      occurrence.context().addSurroundings(features, 28, occurrence.mark(), 15);
      features.put(29, Hashes.of(meanings.get(0).lemma()));
    }
    List<Features> bySense = occurrence.evidence(meanings, glosses, counts);
    for (int i = 0; i < meanings.size(); i++) {
      Meaning meaning = meanings.get(i);
      long key = Hashes.of(meaning.key());
      Features own =
          bySense
              .get(i)
              .put(12, Features.bucket(meaning.number()))
              .put(13, Features.bucket(i), Features.bucket(meanings.size()))
              .put(14, key)
              .put(15, key, occurrence.context().word(occurrence.mark().begin() - 1))
              .put(16, key, occurrence.context().word(occurrence.mark().end()))
              .put(17, key, occurrence.context().tag(occurrence.mark().end() - 1));
      Features kept = free ? own.given(occurrence.mark().end() == 1 ? 1 : 2) : own;
      for (int node : tree.path(NounTree.leaf(meaning.synset()))) {
        evidence.putIfAbsent(node, kept);
      }
    }
  }

  boolean reaches(int leaf) {
    return free || evidence.containsKey(leaf);
  }

  @Override
  public Features features() {
    return features;
  }

  @Override
  public int[] allowed(int parent) {
    if (free && parent != LabelTree.TOP) {
      return tree.children(parent);
    }
    return parent == LabelTree.TOP
        ? new int[] {NounTree.node(0)}
        : evidence.keySet().stream()
            .mapToInt(node -> node)
            .filter(node -> tree.parent(node) == parent)
            .toArray();
  }

  @Override
  public @Nullable Features evidence(int child) {
    return evidence.get(child);
  }
}
