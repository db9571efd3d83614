package org.shoalnlp.internal.layer.dependency;

import org.shoalnlp.internal.text.ArcKey;

/** The dependency layer. */
public final class Dependencies {
  public static final String LAYER = "dependency";

  public static final ArcKey ARCS = new ArcKey(LAYER, "dependencies", "head", "relation");

  private Dependencies() {}
}
