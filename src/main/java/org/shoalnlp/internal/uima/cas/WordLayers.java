package org.shoalnlp.internal.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_ADJ;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_ADP;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_ADV;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_AUX;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_CONJ;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_DET;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_INTJ;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_NOUN;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_NUM;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PART;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PRON;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PROPN;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PUNCT;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_SCONJ;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_SYM;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_VERB;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_X;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.internal.text.PennTags;

/** POS tags and lemmas as DKPro Core annotations. */
public final class WordLayers {
  private WordLayers() {}

  /** Tags a token. An empty coarse tag is derived from the tag. */
  public static void addTag(JCas cas, Token token, String tag, String coarseTag) {
    String coarse = !coarseTag.isEmpty() ? coarseTag : PennTags.universal(tag);
    POS pos =
        switch (coarse) {
          case "ADJ" -> new POS_ADJ(cas);
          case "ADP" -> new POS_ADP(cas);
          case "ADV" -> new POS_ADV(cas);
          case "AUX" -> new POS_AUX(cas);
          case "CCONJ", "CONJ" -> new POS_CONJ(cas);
          case "DET" -> new POS_DET(cas);
          case "INTJ" -> new POS_INTJ(cas);
          case "NOUN" -> new POS_NOUN(cas);
          case "NUM" -> new POS_NUM(cas);
          case "PART" -> new POS_PART(cas);
          case "PRON" -> new POS_PRON(cas);
          case "PROPN" -> new POS_PROPN(cas);
          case "PUNCT" -> new POS_PUNCT(cas);
          case "SCONJ" -> new POS_SCONJ(cas);
          case "SYM" -> new POS_SYM(cas);
          case "VERB" -> new POS_VERB(cas);
          case "X" -> new POS_X(cas);
          default -> new POS(cas);
        };
    pos.setBegin(token.getBegin());
    pos.setEnd(token.getEnd());
    pos.setPosValue(tag.isEmpty() ? null : tag);
    pos.setCoarseValue(coarse.isEmpty() ? null : coarse);
    pos.addToIndexes();
    token.setPos(pos);
  }

  public static void removeTags(JCas cas) {
    cas.getAnnotationIndex(Token.class).forEach(token -> token.setPos(null));
    CasCodec.removeAll(cas, POS.class);
  }

  /** Gives a token a lemma, unless it has one. */
  static void setLemma(JCas cas, Token token, String value) {
    if (!value.isEmpty() && token.getLemma() == null) {
      Lemma lemma = new Lemma(cas, token.getBegin(), token.getEnd());
      lemma.setValue(value);
      lemma.addToIndexes();
      token.setLemma(lemma);
    }
  }

  public static void removeLemmas(JCas cas) {
    cas.getAnnotationIndex(Token.class).forEach(token -> token.setLemma(null));
    CasCodec.removeAll(cas, Lemma.class);
  }
}
