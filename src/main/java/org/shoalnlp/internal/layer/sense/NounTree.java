package org.shoalnlp.internal.layer.sense;

import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.learn.hierarchy.LabelTree;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

/**
 * The paper's label tree: under the top, a leaf each for NONE, ADJ, ADV and VERB, and WordNet's
 * nouns, where each synset has a node and, under that, a leaf. Of several hypernyms the first
 * listed is the parent.
 */
public final class NounTree {
  static final int NONE = 1;
  static final int[] OTHER_LEAVES = {1, 2, 3, 4};

  private static final int FIRST_SYNSET = 5;
  private static @Nullable LabelTree shared;

  private NounTree() {}

  public static synchronized LabelTree get() {
    if (shared == null) {
      WordNet wordNet = WordNet.get();
      int[] parents = new int[node(wordNet.nouns())];
      for (int synset = 0; synset < wordNet.nouns(); synset++) {
        int[] hypernyms = wordNet.parse(synset).hypernyms();
        parents[node(synset)] = hypernyms.length == 0 ? LabelTree.TOP : node(hypernyms[0]);
        parents[leaf(synset)] = node(synset);
      }
      shared = new LabelTree(parents);
    }
    return shared;
  }

  /** The gold leaf of each word of a sense-tagged sentence. */
  public static int[] leaves(PlainSentence sentence) {
    int[] leaves =
        IntStream.range(0, sentence.size())
            .map(word -> otherLeaf(PennTags.openClass(sentence.anyTag(word))))
            .toArray();
    for (SenseMark mark : sentence.get(SENSES)) {
      mark.keys().stream()
          .findFirst()
          .flatMap(WordNet.get()::meaning)
          .filter(meaning -> meaning.synset() < WordNet.get().nouns())
          .ifPresent(meaning -> leaves[mark.end() - 1] = leaf(meaning.synset()));
    }
    return leaves;
  }

  static int node(int synset) {
    return FIRST_SYNSET + 2 * synset;
  }

  static int leaf(int synset) {
    return node(synset) + 1;
  }

  /** The synset of a node or a leaf. */
  static int synset(int node) {
    return (node - FIRST_SYNSET) / 2;
  }

  /** The leaf for a word that is not a noun with a sense, given WordNet's letter for it. */
  static int otherLeaf(String pos) {
    return switch (pos) {
      case "a" -> 2;
      case "r" -> 3;
      case "v" -> 4;
      default -> NONE;
    };
  }
}
