package org.shoalnlp.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.shoalnlp.Span;

/** Words that each have labelled spans of their own, as predicates have arguments. */
public final class FrameKey extends Key<List<Frame>> {
  private final String member;

  /** {@code member} is the list's name in a sentence's JSON. */
  public FrameKey(String layer, String title, String member) {
    super(layer, title);
    this.member = member;
  }

  public String member() {
    return member;
  }

  @Override
  List<Frame> blank(int words) {
    return new ArrayList<>();
  }

  @Override
  boolean isBlank(List<Frame> frames) {
    return frames.isEmpty();
  }

  @Override
  List<Frame> copy(List<Frame> frames) {
    return new ArrayList<>(frames);
  }

  /** A frame that would lose an argument is left out. */
  @Override
  List<Frame> moved(List<Frame> frames, Places places) {
    List<Frame> moved = new ArrayList<>();
    for (Frame frame : frames) {
      List<Span> arguments = places.of(frame.arguments());
      int word = places.of(frame.word());
      if (word != Places.DROPPED && arguments.size() == frame.arguments().size()) {
        moved.add(new Frame(word, frame.lemma(), frame.roleset(), arguments));
      }
    }
    return moved;
  }
}
