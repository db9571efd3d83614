package org.shoalnlp.internal.text;

import java.util.Arrays;

/** Labelled arcs between words, at most one into each. */
public final class ArcKey extends Key<Arcs> {
  private final String headMember;
  private final String relationMember;

  /** The members are the names of the head and of the label in a token's JSON. */
  public ArcKey(String layer, String title, String headMember, String relationMember) {
    super(layer, title);
    this.headMember = headMember;
    this.relationMember = relationMember;
  }

  public String headMember() {
    return headMember;
  }

  public String relationMember() {
    return relationMember;
  }

  @Override
  Arcs blank(int words) {
    return Arcs.blank(words);
  }

  @Override
  boolean isBlank(Arcs arcs) {
    return Arrays.stream(arcs.heads()).allMatch(head -> head == Arcs.NONE);
  }

  @Override
  Arcs copy(Arcs arcs) {
    return new Arcs(arcs.heads().clone(), arcs.relations().clone());
  }

  /**
   * A joined word takes the arc of its part that is nearest the root, and an arc from a dropped
   * word comes from that word's head instead. So a tree stays one, unless its root is dropped.
   */
  @Override
  Arcs moved(Arcs arcs, Places places) {
    Arcs moved = Arcs.blank(places.size());
    int[] depths = new int[places.size()];
    for (int old = 0; old < arcs.size(); old++) {
      int word = places.of(old);
      if (word == Places.DROPPED || !arcs.has(old)) {
        continue;
      }
      int depth = places.isAlone(old) ? 0 : depth(arcs, old);
      if (!moved.has(word) || depth < depths[word]) {
        depths[word] = depth;
        moved.set(word, keptHead(arcs, old, places), arcs.relations()[old]);
      }
    }
    return moved;
  }

  // A corpus may have a cycle, so no walk is longer than the sentence.

  private static int depth(Arcs arcs, int word) {
    int depth = 0;
    for (int at = word; at >= 0 && depth <= arcs.size(); at = arcs.heads()[at]) {
      depth++;
    }
    return depth;
  }

  private static int keptHead(Arcs arcs, int word, Places places) {
    int head = arcs.heads()[word];
    for (int steps = 0; head >= 0 && places.of(head) == Places.DROPPED; steps++) {
      head = steps < arcs.size() ? arcs.heads()[head] : Arcs.NONE;
    }
    return head < 0 ? head : places.of(head);
  }
}
