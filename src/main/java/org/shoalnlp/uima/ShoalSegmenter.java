package org.shoalnlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.stream.IntStream;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.segment.ChineseSegmenter;
import org.shoalnlp.internal.layer.segment.EnglishSegmenter;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.uima.cas.CasCodec;
import org.shoalnlp.internal.uima.cas.CasSentence;
import org.shoalnlp.internal.uima.cas.Origin;

/**
 * Finds sentences and tokens, and respects those that are there. Chinese gets sentences only; its
 * tokens come from {@link ShoalChunker} with a {@code lexicalized-hmm} model.
 */
@ResourceMetaData(name = "Shoal segmenter")
@TypeCapability(outputs = {TypeNames.SENTENCE, TypeNames.TOKEN})
public final class ShoalSegmenter extends Component {
  /** {@code zh} for Chinese rules, and else English ones. By default the document's language. */
  public static final String PARAM_LANGUAGE = "language";

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  private static final int SAMPLE = 200;

  private boolean warned;

  private static boolean looksChinese(String text) {
    return Forms.isChinese(text.substring(0, Math.min(SAMPLE, text.length())).split("", -1));
  }

  @Override
  void handle(JCas cas) {
    String text = CasSentence.textOf(cas);
    boolean chinese = (language != null ? primary(language) : languageOf(cas)).equals("zh");
    if (!chinese && !warned && looksChinese(text)) {
      warned = true;
      host()
          .monitor()
          .warn(
              Origin.documentId(cas)
                  + ": this looks like Chinese but is not read as such; give --language zh (in"
                  + " UIMA: language)");
    }
    boolean hasTokens = CasCodec.has(cas, Token.class);
    if (CasCodec.has(cas, Sentence.class)) {
      if (!hasTokens && !chinese) {
        CasSentence.all(cas)
            .forEach(
                sentence ->
                    sentence.withTokens(
                        EnglishSegmenter.tokens(
                            text,
                            sentence.annotation().getBegin(),
                            sentence.annotation().getEnd())));
      }
    } else if (chinese) {
      int[] offsets = ChineseSegmenter.sentences(text);
      for (int i = 0; i < offsets.length; i += 2) {
        new Sentence(cas, offsets[i], offsets[i + 1]).addToIndexes();
      }
    } else if (hasTokens) {
      int[] offsets =
          cas.select(Token.class)
              .filter(token -> token.getBegin() < token.getEnd())
              .flatMapToInt(token -> IntStream.of(token.getBegin(), token.getEnd()))
              .toArray();
      EnglishSegmenter.sentences(text, offsets)
          .forEach(
              tokens -> new Sentence(cas, tokens[0], tokens[tokens.length - 1]).addToIndexes());
    } else {
      EnglishSegmenter.sentences(text, EnglishSegmenter.tokens(text, 0, text.length()))
          .forEach(tokens -> CasSentence.add(cas, tokens));
    }
  }
}
