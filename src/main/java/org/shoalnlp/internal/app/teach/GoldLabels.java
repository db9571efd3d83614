package org.shoalnlp.internal.app.teach;

import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.clause.Clauses;
import org.shoalnlp.internal.layer.tree.ShallowTree;
import org.shoalnlp.internal.layer.tree.Tree;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.FrameKey;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseKey;
import org.shoalnlp.internal.uima.layers.Layers;

/** Brings the teacher's labels for a sentence into line with those that people gave it. */
final class GoldLabels {
  private GoldLabels() {}

  /** {@code layers} are those that are right and complete in {@code gold}. */
  static void apply(PlainSentence gold, Set<String> layers, PlainSentence labelled) {
    for (Key<?> key : Layers.keysOf(layers)) {
      if (key instanceof FrameKey frames) {
        // People may have labelled only one predicate of a sentence.
        for (Frame frame : gold.get(frames)) {
          labelled.get(frames).replaceAll(own -> own.word() == frame.word() ? frame : own);
        }
      } else if (!(key instanceof SenseKey)) {
        labelled.take(key, gold);
      }
    }
    if (layers.contains(Clauses.LAYER)) {
      labelled.replace(PHRASES, withClauses(labelled.get(PHRASES), gold.get(CLAUSES)));
    }
  }

  /** The tree with just these clauses, and without the phrases that cross one. */
  static List<Span> withClauses(List<Span> tree, List<Span> clauses) {
    List<Span> phrases = new ArrayList<>(tree);
    phrases.removeIf(phrase -> clauses.stream().anyMatch(clause -> crosses(phrase, clause)));
    phrases.removeIf(
        phrase ->
            ShallowTree.isClause(phrase.label())
                && clauses.stream().noneMatch(clause -> coincide(phrase, clause)));
    for (Span clause : clauses) {
      if (phrases.stream()
          .noneMatch(phrase -> ShallowTree.isClause(phrase.label()) && coincide(phrase, clause))) {
        int place = 0;
        while (place < phrases.size() && precedes(phrases.get(place), clause)) {
          place++;
        }
        phrases.add(place, clause);
      }
    }
    return phrases;
  }

  private static boolean coincide(Span a, Span b) {
    return a.begin() == b.begin() && a.end() == b.end();
  }

  private static boolean crosses(Span a, Span b) {
    return (a.begin() < b.begin() && b.begin() < a.end() && a.end() < b.end())
        || (b.begin() < a.begin() && a.begin() < b.end() && b.end() < a.end());
  }

  /** Of the phrases with a clause's own extent, only the root stands above it. */
  private static boolean precedes(Span phrase, Span clause) {
    return phrase.label().equals(Tree.ROOT)
        || phrase.begin() < clause.begin()
        || (phrase.begin() == clause.begin() && phrase.end() > clause.end());
  }
}
