package org.shoalnlp.internal.learn.hierarchy;

import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.learn.linear.Features;

/** One place in a sequence, as a {@link HierarchicalCrf} sees it. */
public interface Position {
  /** The features of the place. Each node has weights for them, which its descendants inherit. */
  Features features();

  /** The children of a node that this place may take; at least one. */
  int[] allowed(int parent);

  /** Features of one child whose weights are the same at every node, or null for none. */
  default @Nullable Features evidence(int child) {
    return null;
  }
}
