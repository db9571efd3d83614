package org.shoalnlp.internal.uima.cas;

import static java.util.Objects.requireNonNullElse;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.Gaps;
import org.shoalnlp.type.NonText;

/** The {@link Gaps} of a document, which its CAS holds as {@code NonText} annotations. */
public final class CasGaps {
  private CasGaps() {}

  static void add(JCas cas, List<Span> gaps) {
    for (Span gap : gaps) {
      NonText added = new NonText(cas, gap.begin(), gap.end());
      added.setSeparates(gap.label().equals(Gaps.NOTHING) ? null : gap.label());
      added.addToIndexes();
    }
  }

  public static List<Span> of(JCas cas) {
    if (!CasCodec.has(cas, NonText.class)) {
      return List.of();
    }
    List<Span> gaps = new ArrayList<>();
    for (NonText gap : cas.getAnnotationIndex(NonText.class)) {
      gaps.add(
          new Span(
              gap.getBegin(), gap.getEnd(), requireNonNullElse(gap.getSeparates(), Gaps.NOTHING)));
    }
    return Gaps.within(gaps, 0, CasSentence.textOf(cas).length());
  }

  /** The document's text with spaces in its gaps. */
  public static String blanked(JCas cas) {
    return Gaps.masked(CasSentence.textOf(cas), of(cas), ' ');
  }

  /** Gives each token that has a gap inside, as {@code **un**tied} does, its form without it. */
  public static void respell(JCas cas, String masked) {
    String unseen = String.valueOf(Gaps.UNSEEN);
    for (Token token : cas.getAnnotationIndex(Token.class)) {
      String word = masked.substring(token.getBegin(), token.getEnd());
      if (token.getForm() == null
          && word.contains(unseen)
          && !word.equals(token.getCoveredText())) {
        token.setText(word.replace(unseen, ""));
      }
    }
  }
}
