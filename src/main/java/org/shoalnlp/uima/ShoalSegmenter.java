package org.shoalnlp.uima;

import static java.util.Objects.requireNonNullElse;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.segment.ChineseSegmenter;
import org.shoalnlp.internal.layer.segment.EnglishSegmenter;
import org.shoalnlp.internal.layer.segment.LineBreaks;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.uima.cas.CasCodec;
import org.shoalnlp.internal.uima.cas.CasSentence;
import org.shoalnlp.internal.uima.cas.DocumentMemo;
import org.shoalnlp.internal.uima.cas.Origin;
import org.shoalnlp.internal.uima.cas.Zones;

/**
 * Finds sentences and tokens. It respects those that are there, and cuts the text that they leave
 * out; trainers and evaluators skip the sentences that it adds in this way. Chinese gets sentences
 * only; its tokens come from {@link ShoalPosTagger}, or from {@link ShoalChunker} with a {@code
 * lexicalized-hmm} model.
 */
@ResourceMetaData(name = "Shoal segmenter")
@TypeCapability(outputs = {TypeNames.SENTENCE, TypeNames.TOKEN})
public final class ShoalSegmenter extends Component {
  /** {@code zh} for Chinese rules, and else English ones. By default the document's language. */
  public static final String PARAM_LANGUAGE = "language";

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /**
   * What a single line break means: {@code sentence} ends one, {@code space} does not, and {@code
   * auto}, the default, ends headings, items of lists and fields but joins wrapped prose.
   */
  public static final String PARAM_LINE_BREAKS = "lineBreaks";

  @ConfigurationParameter(name = PARAM_LINE_BREAKS, mandatory = false)
  private @Nullable String lineBreaks;

  /**
   * The types of annotation whose edges no sentence crosses. By default DKPro Core's {@code Div},
   * which includes {@code Paragraph} and {@code Heading}.
   */
  public static final String PARAM_ZONE_TYPES = "zoneTypes";

  @ConfigurationParameter(name = PARAM_ZONE_TYPES, mandatory = false)
  private @Nullable List<String> zoneTypes;

  /** Whether the text outside the zones is left alone; false by default. */
  public static final String PARAM_STRICT_ZONING = "strictZoning";

  @ConfigurationParameter(name = PARAM_STRICT_ZONING, mandatory = false)
  private boolean strictZoning;

  private static final int SAMPLE = 200;

  private LineBreaks meaning = LineBreaks.AUTO;
  private boolean warned;

  @Override
  void reset() {
    language = null;
    lineBreaks = null;
    zoneTypes = null;
    strictZoning = false;
    warned = false;
  }

  @Override
  void prepare() {
    meaning = lineBreaks == null ? LineBreaks.AUTO : LineBreaks.named(lineBreaks);
  }

  @Override
  void handle(JCas cas) {
    String text = CasSentence.textOf(cas);
    boolean chinese =
        (language != null ? Languages.primary(language) : languageOf(cas))
            .equals(Languages.CHINESE);
    if (!chinese
        && !warned
        && Forms.isChinese(text.substring(0, Math.min(SAMPLE, text.length())).split("", -1))) {
      warned = true;
      host()
          .monitor()
          .warn(
              Origin.documentId(cas)
                  + ": this looks like Chinese but is not read as such; give --language zh (in"
                  + " UIMA: language)");
    }
    List<Span> zones =
        Zones.of(cas, requireNonNullElse(zoneTypes, List.of(Div.class.getName())), strictZoning);
    boolean hadSentences = CasCodec.has(cas, Sentence.class);
    boolean hadTokens = CasCodec.has(cas, Token.class);
    BitSet leftOut = new BitSet();
    if (!chinese && hadSentences) {
      for (CasSentence sentence : emptySentences(cas)) {
        int begin = sentence.annotation().getBegin();
        int end = sentence.annotation().getEnd();
        sentence.withTokens(EnglishSegmenter.tokens(text, begin, end));
        leftOut.set(begin, end, hadTokens);
      }
    }
    for (Span stretch : Zones.without(zones, cas, Sentence.class)) {
      if (stretch.end() - stretch.begin() == 1 && Forms.isSpace(text.charAt(stretch.begin()))) {
        continue;
      }
      if (hadSentences || hadTokens) {
        leftOut.set(stretch.begin(), stretch.end());
        cas.select(Token.class)
            .coveredBy(stretch.begin(), stretch.end())
            .forEach(token -> leftOut.clear(token.getBegin()));
      }
      if (chinese) {
        int[] offsets = ChineseSegmenter.sentences(text, stretch.begin(), stretch.end(), meaning);
        for (int i = 0; i < offsets.length; i += 2) {
          new Sentence(cas, offsets[i], offsets[i + 1]).addToIndexes();
        }
      } else {
        segment(cas, text, stretch);
      }
    }
    DocumentMemo.setLeftOut(cas, leftOut);
  }

  private static List<CasSentence> emptySentences(JCas cas) {
    return CasSentence.all(cas).stream()
        .filter(sentence -> sentence.size() == 0)
        .filter(sentence -> cas.select(Token.class).coveredBy(sentence.annotation()).isEmpty())
        .toList();
  }

  private void segment(JCas cas, String text, Span stretch) {
    List<Token> given = cas.select(Token.class).coveredBy(stretch.begin(), stretch.end()).asList();
    if (given.isEmpty()) {
      EnglishSegmenter.split(text, stretch.begin(), stretch.end(), meaning)
          .forEach(tokens -> CasSentence.add(cas, tokens));
      return;
    }
    int covered = stretch.begin();
    for (Token token : List.copyOf(given)) {
      tokenize(cas, text, covered, token.getBegin());
      covered = Math.max(covered, token.getEnd());
    }
    tokenize(cas, text, covered, stretch.end());
    int[] offsets =
        cas.select(Token.class)
            .coveredBy(stretch.begin(), stretch.end())
            .filter(token -> token.getBegin() < token.getEnd())
            .flatMapToInt(token -> IntStream.of(token.getBegin(), token.getEnd()))
            .toArray();
    EnglishSegmenter.sentences(text, offsets, meaning)
        .forEach(tokens -> new Sentence(cas, tokens[0], tokens[tokens.length - 1]).addToIndexes());
  }

  private static void tokenize(JCas cas, String text, int begin, int end) {
    int[] offsets =
        end <= begin || text.substring(begin, end).isBlank()
            ? new int[0]
            : EnglishSegmenter.tokens(text, begin, end);
    for (int i = 0; i < offsets.length; i += 2) {
      new Token(cas, offsets[i], offsets[i + 1]).addToIndexes();
    }
  }
}
