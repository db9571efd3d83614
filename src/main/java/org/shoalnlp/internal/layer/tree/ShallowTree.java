package org.shoalnlp.internal.layer.tree;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Spans;

/**
 * Reads chunks and clauses off a tree, by the conventions of the CoNLL-2000 and -2001 data (Tjong
 * Kim Sang and Buchholz 2000, section 2). Phrases that belong to the chunk around them are
 * dissolved, and then each run of words directly under a phrase is a chunk of that phrase's type.
 */
public final class ShallowTree {
  private static final Set<String> CHUNK_TYPES =
      Set.of("NP", "VP", "PP", "ADJP", "ADVP", "SBAR", "PRT", "CONJP", "INTJ", "LST", "UCP");
  private static final Set<String> CLAUSE_TYPES = Set.of("S", "SBAR", "SBARQ", "SINV", "SQ");
  private static final Set<String> ALWAYS_DISSOLVED = Set.of("NAC", "NML", "NX", "QP", "X");

  private static final Predicate<String> MODIFIER = PennTags.matching("ADJP|UCP");
  private static final Predicate<String> INNER_MODIFIER = PennTags.matching("ADJP|ADVP");
  private static final Predicate<String> NOMINAL = PennTags.matching("NN.*|NML|CD");
  private static final Predicate<String> ADJECTIVAL = PennTags.matching("JJ.*|VB[NG]");
  private static final Predicate<String> VERBAL = PennTags.matching("VB.*|VP");
  private static final Predicate<String> ADVERBIAL = PennTags.matching("ADVP|RB");
  private static final Predicate<String> IN_VERB_GROUP = PennTags.matching("VB.*|MD|TO|RB.*|CC");

  private final List<Span> chunks = new ArrayList<>();
  private final Set<Span> clauses = new LinkedHashSet<>();

  /** Takes a tagged sentence that has a tree. */
  public ShallowTree(PlainSentence sentence) {
    this(Tree.of(sentence));
  }

  public ShallowTree(Tree tree) {
    visit(tree.root);
  }

  public List<Span> chunks() {
    return Spans.flat(chunks).stream()
        .map(
            chunk ->
                chunk.label().equals("POS") ? new Span(chunk.begin(), chunk.end(), "NP") : chunk)
        .toList();
  }

  public List<Span> clauses() {
    return List.copyOf(clauses);
  }

  public static boolean isClause(String label) {
    return CLAUSE_TYPES.contains(label);
  }

  private static String type(Node phrase) {
    return phrase.label.startsWith("WH") ? phrase.label.substring(2) : phrase.label;
  }

  private void visit(Node phrase) {
    if (isClause(phrase.label)) {
      clauses.add(new Span(phrase.begin, phrase.end, "S"));
    }
    List<Node> parts = new ArrayList<>();
    addParts(type(phrase), phrase, parts);
    List<Node> run = new ArrayList<>();
    for (Node part : parts) {
      if (part.isWord()) {
        run.add(part);
      } else {
        addChunk(type(phrase), run);
        run.clear();
        visit(part);
      }
    }
    addChunk(type(phrase), run);
  }

  private static void addParts(String type, Node phrase, List<Node> parts) {
    for (Node child : phrase.children) {
      boolean inModifier = type.equals("NP") && MODIFIER.test(phrase.label);
      if (!child.isWord()
          && (dissolves(type, child, parts) || (inModifier && INNER_MODIFIER.test(child.label)))) {
        addParts(type, child, parts);
      } else {
        parts.add(child);
      }
    }
  }

  private static boolean dissolves(String outer, Node child, List<Node> before) {
    String type = type(child);
    if (ALWAYS_DISSOLVED.contains(type)) {
      return true;
    }
    return switch (outer) {
      case "NP" ->
          (type.equals("ADJP") || type.equals("UCP") || type.equals("ADVP"))
              && isFollowedBy(child, NOMINAL);
      case "ADJP" -> type.equals("ADVP") && isFollowedBy(child, ADJECTIVAL);
      case "VP" ->
          type.equals("ADVP")
              ? before.stream().allMatch(ShallowTree::isInVerbGroup) && isFollowedBy(child, VERBAL)
              : (type.equals("VP") || (type.equals("S") && lacksSubject(child)))
                  && !before.isEmpty()
                  && before.stream().allMatch(ShallowTree::isInVerbGroup);
      default -> false;
    };
  }

  private static boolean isFollowedBy(Node node, Predicate<String> labels) {
    for (Node next = node.sibling(1); next != null; next = next.sibling(1)) {
      if (labels.test(next.label)) {
        return true;
      }
    }
    return false;
  }

  private static boolean lacksSubject(Node clause) {
    return clause.children.stream()
        .filter(child -> !ADVERBIAL.test(child.label))
        .findFirst()
        .filter(child -> child.label.equals("VP"))
        .isPresent();
  }

  private static boolean isInVerbGroup(Node node) {
    return node.isWord() && IN_VERB_GROUP.test(node.label);
  }

  private void addChunk(String type, List<Node> run) {
    if (!CHUNK_TYPES.contains(type)) {
      return;
    }
    int first = 0;
    int end = run.size();
    while (first < end && isOutside(type, run.get(first))) {
      first++;
    }
    while (first < end
        && (isOutside(type, run.get(end - 1)) || trailsVerb(type, run.get(end - 1)))) {
      end--;
    }
    if (first == end) {
      return;
    }
    Node last = run.get(end - 1);
    if (type.equals("NP") && last.label.equals("POS")) {
      addChunk(type, run.subList(first, end - 1));
      chunks.add(new Span(last.begin, last.end, "POS"));
    } else {
      addJoined(new Span(run.get(first).begin, last.end, type));
    }
  }

  /** A possessive ending starts the chunk of the thing possessed. */
  private void addJoined(Span chunk) {
    Span previous = chunks.isEmpty() ? chunk : chunks.get(chunks.size() - 1);
    if (previous.label().equals("POS")
        && previous.end() == chunk.begin()
        && chunk.label().equals("NP")) {
      chunks.set(chunks.size() - 1, new Span(previous.begin(), chunk.end(), "NP"));
    } else {
      chunks.add(chunk);
    }
  }

  private static boolean isOutside(String type, Node word) {
    return PennTags.isPunctuation(word.label)
        || (word.label.equals("SYM") && !type.equals("NP"))
        || (word.label.equals("CC") && !type.equals("CONJP"));
  }

  private static boolean trailsVerb(String type, Node word) {
    return type.equals("VP") && word.label.startsWith("RB");
  }
}
