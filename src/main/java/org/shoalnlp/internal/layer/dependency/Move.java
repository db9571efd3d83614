package org.shoalnlp.internal.layer.dependency;

/** The moves of the arc-hybrid system. */
final class Move {
  /** The top of the stack leaves it, as a dependent of the next word. */
  static final int LEFT = 0;

  /** The top of the stack leaves it, as a dependent of the word beneath it. */
  static final int RIGHT = 1;

  /** The next word goes onto the stack. */
  static final int SHIFT = 2;

  static final int COUNT = 3;

  private Move() {}
}
