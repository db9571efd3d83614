package org.shoalnlp.internal.uima.cas;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.shoalnlp.Span;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.text.Gaps;

/**
 * The stretches of a document that are segmented one by one, as DKPro Core's segmenters have them.
 */
public final class Zones {
  private Zones() {}

  /**
   * Stretches of characters in order. Each begin and end of an annotation of the types ends one.
   * With {@code strict}, only the text inside such annotations counts.
   */
  public static List<Span> of(JCas cas, List<String> types, boolean strict) {
    int length = CasSentence.textOf(cas).length();
    TreeSet<Integer> bounds = new TreeSet<>(List.of(0, length));
    BitSet covered = new BitSet();
    for (String name : types) {
      Type type = cas.getTypeSystem().getType(name);
      if (type == null || !cas.getTypeSystem().subsumes(cas.getCasType(Annotation.class), type)) {
        throw new SettingException(
            "the zone type " + name + " is not an annotation type of this CAS");
      }
      for (Annotation zone : cas.<Annotation>getAnnotationIndex(type)) {
        int begin = Math.max(0, Math.min(length, zone.getBegin()));
        int end = Math.max(begin, Math.min(length, zone.getEnd()));
        Collections.addAll(bounds, begin, end);
        covered.set(begin, end);
      }
    }
    return bounds.headSet(length).stream()
        .filter(begin -> !strict || covered.get(begin))
        .map(begin -> new Span(begin, requireNonNull(bounds.higher(begin)), ""))
        .toList();
  }

  /** The parts of some stretches that no annotation of a type covers. */
  public static List<Span> without(
      List<Span> stretches, JCas cas, Class<? extends Annotation> type) {
    if (!CasCodec.has(cas, type)) {
      return stretches;
    }
    BitSet taken = new BitSet();
    cas.getAnnotationIndex(type)
        .forEach(
            annotation ->
                taken.set(
                    Math.max(0, annotation.getBegin()),
                    Math.max(0, Math.max(annotation.getBegin(), annotation.getEnd()))));
    return without(stretches, taken);
  }

  /** The parts of some stretches between the gaps that end a sentence. */
  public static List<Span> between(List<Span> stretches, List<Span> gaps) {
    BitSet taken = new BitSet();
    gaps.stream()
        .filter(gap -> gap.label().equals(Gaps.SENTENCES))
        .forEach(gap -> taken.set(gap.begin(), gap.end()));
    return without(stretches, taken);
  }

  private static List<Span> without(List<Span> stretches, BitSet taken) {
    List<Span> free = new ArrayList<>();
    for (Span stretch : stretches) {
      for (int begin = taken.nextClearBit(stretch.begin()); begin < stretch.end(); ) {
        int next = taken.nextSetBit(begin);
        int end = next < 0 ? stretch.end() : Math.min(stretch.end(), next);
        free.add(new Span(begin, end, ""));
        begin = taken.nextClearBit(end);
      }
    }
    return free;
  }
}
