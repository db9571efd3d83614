package org.shoalnlp.internal.layer.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shoalnlp.internal.text.PennTags;

/** Picks the head of a phrase by a table of preferences. */
final class Heads {
  /** Sets of labels, the most wanted first, each looked for from one end. */
  private record Rule(boolean fromLeft, List<Set<String>> wanted) {
    Rule(boolean fromLeft, String wanted) {
      this(
          fromLeft,
          Arrays.stream(wanted.split(" > ", -1))
              .map(labels -> Set.of(labels.split(" ", -1)))
              .toList());
    }
  }

  private static final String VERBS = "VB VBD VBG VBN VBP VBZ";
  private static final Rule NOMINAL =
      new Rule(false, "NN NNS NNP NNPS NML NX PRP > NP > CD QP $ > JJ JJR JJS ADJP VBG DT");
  private static final Rule CLAUSAL =
      new Rule(true, "VP > " + VERBS + " MD > S SQ SINV SBAR SBARQ > ADJP NP");
  private static final Rule OTHER = new Rule(true, "S SQ SINV SBARQ VP > NP ADJP PP SBAR FRAG");
  private static final Map<String, Rule> RULES =
      Map.of(
          "VP", new Rule(true, VERBS + " MD TO > VP > ADJP NP"),
          "PP", new Rule(true, "IN TO VBG VBN RP > PP"),
          "WHPP", new Rule(true, "IN TO"),
          "SBAR", new Rule(true, "WHNP WHADVP WHPP WHADJP IN > S SQ SINV SBAR"),
          "ADJP", new Rule(false, "JJ JJR JJS VBN VBG > ADJP > NN NNS QP CD RB"),
          "ADVP", new Rule(false, "RB RBR RBS > ADVP > IN JJ JJR NP"),
          "QP", new Rule(false, "CD > NN NNS"),
          "WHNP", new Rule(true, "WDT WP WP$ WHNP WHADJP"),
          "WHADVP", new Rule(false, "WRB"));

  private Heads() {}

  static Node of(String label, List<Node> children) {
    Rule rule =
        switch (label) {
          case "NP", "NML", "NX", "NAC" ->
              children.get(0).label.equals("NP")
                      && !children.get(children.size() - 1).label.startsWith("NN")
                      && !endsInPossessive(children.get(0))
                  ? null
                  : NOMINAL;
          case "S", "SQ", "SINV", "SBARQ" -> CLAUSAL;
          default -> RULES.getOrDefault(label, OTHER);
        };
    if (rule == null || children.size() == 1) {
      return children.get(0);
    }
    for (Set<String> labels : rule.wanted) {
      for (int i = 0; i < children.size(); i++) {
        Node child = children.get(rule.fromLeft ? i : children.size() - 1 - i);
        if (labels.contains(child.label)) {
          return child;
        }
      }
    }
    return children.stream()
        .filter(child -> !PennTags.isPunctuation(child.label))
        .findFirst()
        .orElse(children.get(0));
  }

  private static boolean endsInPossessive(Node phrase) {
    return !phrase.isWord() && phrase.children.get(phrase.children.size() - 1).label.equals("POS");
  }
}
