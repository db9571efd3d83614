package org.shoalnlp.internal.layer.role;

import org.shoalnlp.internal.layer.tree.Node;
import org.shoalnlp.internal.layer.tree.Words;
import org.shoalnlp.internal.learn.linear.Features;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.text.Frame;

/** The features of the candidate arguments of one predicate. */
final class ArgumentFeatures {
  private final Verb verb;
  private final Words w;
  private final Lexicon lexicon;
  private final long lemma;
  private final long roleset;
  private final long verbClass;

  /** By level: the labels up to there, and the same with runs collapsed. */
  private final long[] paths;

  private final long[] shortPaths;

  ArgumentFeatures(Verb verb, Frame frame, Lexicon lexicon) {
    this.verb = verb;
    this.lexicon = lexicon;
    w = verb.words;
    lemma = Hashes.of(frame.lemma());
    roleset = Hashes.of(frame.roleset());
    verbClass = lexicon.verbClass(frame.lemma());
    paths = new long[verb.spine.size()];
    shortPaths = new long[paths.length];
    paths[0] = verb.voice == Verb.NO_VERB ? w.tag(verb.word) : 0;
    shortPaths[0] = paths[0];
    for (int level = 1; level < paths.length; level++) {
      Node node = verb.spine.get(level);
      paths[level] = Hashes.mix(paths[level - 1], node.kind);
      shortPaths[level] =
          node.kind == verb.spine.get(level - 1).kind
              ? shortPaths[level - 1]
              : Hashes.mix(shortPaths[level - 1], node.kind);
    }
  }

  Features of(Candidate candidate) {
    Node node = candidate.node();
    int level = candidate.level();
    Node above = verb.spine.get(level);
    Node via = verb.spine.get(level - 1);
    int side = node.begin < verb.word ? 0 : 1;
    long kind =
        Hashes.mix(node.kind, side, candidate.depth() == 0 ? 0 : Node.kindOf(node.parent()));
    long path = Hashes.mix(paths[level], kind);
    long shortPath = Hashes.mix(shortPaths[level], kind);
    long local = Hashes.mix(kind, above.kind, level == 1 ? 0 : via.kind);
    long passed = verb.passed[level];
    long state = Hashes.mix(local, passed);
    long between = verb.between(candidate);
    long clauseGovernor = verb.governor(level);
    long head = w.word(node.head);
    int content = Verb.content(node);
    long contentClass = lexicon.nounClass(w, content);
    long marked =
        node.label.equals("PP") || node.label.equals("SBAR") ? Hashes.mix(kind, head) : kind;
    long reach = Hashes.mix(Math.min(level, 2), passed & Verb.SUBJECT);
    long role = Hashes.mix(marked, verb.voice, reach);
    long left = Node.kindOf(node.sibling(-1));
    long right = Node.kindOf(node.sibling(1));
    int apart = candidate.depth() > 0 ? 9 : Math.min(4, Math.abs(node.place() - via.place()));
    long governor =
        w.word(
            above.head == verb.word
                ? -1
                : side == 0 && !above.label.equals("VP") ? Verb.content(via) : above.head);
    long viaHead = via.head == verb.word ? 0 : w.word(via.head);
    long inside = 0;
    for (Node child : node.children.subList(0, Math.min(4, node.children.size()))) {
      inside = Hashes.mix(inside, child.kind);
    }
    Features f =
        new Features(0)
            .add(kind, reach)
            .add(path)
            .add(path, verb.voice)
            .add(shortPath, verb.voice)
            .add(shortPath, passed)
            .add(state)
            .add(state, verb.voice)
            .add(state, apart);
    f.add(shortPath, head)
        .add(state, head)
        .add(head, kind)
        .add(role)
        .add(role, verb.subcategorization)
        .add(marked, w.word(content))
        .add(marked, contentClass)
        .add(role, contentClass)
        .add(marked, w.tag(content), reach);
    f.add(w.word(content), reach)
        .add(kind, w.word(node.begin), reach)
        .add(kind, w.word(node.end - 1))
        .add(w.word(node.begin), w.word(Math.min(node.begin + 1, node.end - 1)), reach)
        .add(kind, w.tag(node.begin), w.tag(node.end - 1), reach);
    f.add(kind, w.look(node.head), reach)
        .add(kind, inside, reach)
        .add(state, left)
        .add(state, right)
        .add(local, left, right)
        .add(local, w.word(node.begin - 1))
        .add(local, w.word(node.end));
    f.add(state, between)
        .add(state, governor)
        .add(state, viaHead)
        .add(state, w.tag(via.head), w.tag(via.begin))
        .add(shortPath, w.tag(verb.word), verb.voice)
        .add(state, w.word(via.begin));
    f.add(state, Node.kindOf(above.parent()))
        .add(shortPath, between, apart)
        .add(local, Features.bucket(side == 0 ? verb.word - node.end : node.begin - verb.word))
        .add(marked, Features.bucket(node.end - node.begin), reach);
    f.add(roleset, role)
        .add(lemma, role)
        .add(roleset, kind, reach)
        .add(roleset, reach)
        .add(roleset, role, apart)
        .add(lemma, head, side)
        .add(lemma, w.word(content))
        .add(lemma, shortPath)
        .add(lemma, role, contentClass)
        .add(lemma, role, verb.subcategorization);
    f.add(verbClass, role)
        .add(verbClass, role, contentClass)
        .add(verbClass, role, verb.subcategorization)
        .add(w.look(verb.word), role)
        .add(role, contentClass, verb.subcategorization)
        .add(role, apart, verb.subcategorization);
    f.add(state, clauseGovernor)
        .add(shortPath, clauseGovernor, verb.subcategorization)
        .add(state, contentClass, verb.voice)
        .bag();
    for (int word = node.begin;
        level <= 3 && word < Math.min(node.end, node.begin + 6) && node.end - node.begin > 1;
        word++) {
      f.also(Hashes.mix(node.kind, w.word(word)));
    }
    return f;
  }

  /**
   * The features that depend on the labels given so far: the last one, and the core roles as bits.
   */
  Features history(Candidate candidate, int previous, long cores, long previousKind) {
    long kind = Hashes.mix(candidate.node().kind, candidate.node().begin < verb.word ? 0 : 1);
    long above = verb.spine.get(candidate.level()).kind;
    return new Features(1)
        .add(cores, kind, above)
        .add(cores, kind, verb.voice)
        .add(cores, roleset, kind)
        .add(previous, kind, previousKind)
        .add(previous, cores, kind)
        .add(cores, kind, shortPaths[candidate.level()])
        .add(cores, kind, verbClass, verb.voice);
  }
}
