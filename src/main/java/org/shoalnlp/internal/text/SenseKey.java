package org.shoalnlp.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.shoalnlp.Span;

/** Runs of words that each have, or are marked to get, a sense. */
public final class SenseKey extends Key<List<SenseMark>> {
  private final String member;

  /** {@code member} is the list's name in a sentence's JSON. */
  public SenseKey(String layer, String title, String member) {
    super(layer, title);
    this.member = member;
  }

  public String member() {
    return member;
  }

  @Override
  List<SenseMark> blank(int words) {
    return new ArrayList<>();
  }

  @Override
  boolean isBlank(List<SenseMark> marks) {
    return marks.isEmpty();
  }

  @Override
  List<SenseMark> copy(List<SenseMark> marks) {
    return new ArrayList<>(marks);
  }

  @Override
  List<SenseMark> moved(List<SenseMark> marks, Places places) {
    List<SenseMark> moved = new ArrayList<>();
    for (SenseMark mark : marks) {
      places
          .of(new Span(mark.begin(), mark.end(), ""))
          .map(
              span ->
                  new SenseMark(
                      span.begin(), span.end(), mark.id(), mark.lemma(), mark.pos(), mark.senses()))
          .ifPresent(moved::add);
    }
    return moved;
  }
}
