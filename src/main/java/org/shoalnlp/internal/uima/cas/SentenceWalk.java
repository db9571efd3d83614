package org.shoalnlp.internal.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.Arrays;
import java.util.Iterator;
import org.apache.uima.cas.FSIterator;
import org.apache.uima.cas.Feature;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.internal.text.PennTags;

/** Goes through the sentences of a CAS, and collects the tokens of each when it gets there. */
final class SentenceWalk implements Iterator<CasSentence> {

  private final JCas cas;
  private final String text;
  private final FSIterator<Sentence> sentences;
  private final FSIterator<Token> tokens;
  private final Feature order;
  private Token[] inside = new Token[64];

  SentenceWalk(JCas cas) {
    this.cas = cas;
    text = CasSentence.textOf(cas);
    order = cas.getCasType(Token.class).getFeatureByBaseName("order");
    sentences = cas.getAnnotationIndex(Sentence.class).iterator();
    tokens = cas.getAnnotationIndex(Token.class).iterator();
  }

  @Override
  public boolean hasNext() {
    return sentences.hasNext();
  }

  @Override
  public CasSentence next() {
    Sentence sentence = sentences.next();
    int begin = sentence.getBegin();
    int end = sentence.getEnd();
    int size = 0;
    for (; tokens.isValid(); tokens.moveToNextNvc()) {
      Token token = tokens.getNvc();
      if (token.getBegin() >= end) {
        break;
      }
      if (token.getBegin() >= begin && isWord(token)) {
        inside = size < inside.length ? inside : Arrays.copyOf(inside, 2 * size);
        insert(token, size++);
      }
    }
    return new CasSentence(cas, text, sentence, Arrays.copyOf(inside, size));
  }

  /** Tokens with the same offsets, as the parts of "zum" are, go by their feature {@code order}. */
  private void insert(Token token, int size) {
    int place = size;
    for (;
        order != null
            && place > 0
            && inside[place - 1].getBegin() == token.getBegin()
            && inside[place - 1].getEnd() == token.getEnd()
            && inside[place - 1].getIntValue(order) > token.getIntValue(order);
        place--) {
      inside[place] = inside[place - 1];
    }
    inside[place] = token;
  }

  private static boolean isWord(Token token) {
    POS pos = token.getPos();
    return token.getBegin() < token.getEnd()
        && (pos == null || !PennTags.TRACE.equals(pos.getPosValue()));
  }
}
