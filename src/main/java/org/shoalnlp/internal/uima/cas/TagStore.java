package org.shoalnlp.internal.uima.cas;

import static java.util.Objects.requireNonNullElse;
import static org.shoalnlp.internal.text.PlainSentence.UNIVERSAL_TAGS;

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
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.internal.primitive.RecentValues;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * POS tags as DKPro Core annotations.
 *
 * @param factory makes an annotation of the right type for a tag
 */
public record TagStore(BiFunction<JCas, String, POS> factory) implements LayerStore {
  /** The tags that the Chinese treebank has beyond Penn's. */
  private static final Map<String, String> CHINESE =
      Map.ofEntries(
          Map.entry("VV", "VERB"),
          Map.entry("VC", "AUX"),
          Map.entry("NNB", "NOUN"),
          Map.entry("PRD", "PRON"),
          Map.entry("BB", "ADP"),
          Map.entry("AS", "PART"),
          Map.entry("DEC", "PART"),
          Map.entry("DEV", "PART"),
          Map.entry("SFN", "PART"),
          Map.entry("SFV", "PART"),
          Map.entry("SFA", "PART"),
          Map.entry("PFA", "PART"),
          Map.entry("PFN", "PART"),
          Map.entry("EC", "PUNCT"));

  /** Where DKPro Core's en-ptb-pos.map departs from Universal Dependencies. */
  private static final Map<String, String> DKPRO =
      Map.of(
          "CC", "CONJ", "EX", "DET", "MD", "VERB", "POS", "X", "TO", "ADP", "$", "PUNCT", "#",
          "PUNCT");

  private static final RecentValues<String> COARSE =
      new RecentValues<>(12, tag -> DKPRO.getOrDefault(tag, universal(tag)));

  public TagStore() {
    this((cas, tag) -> create(cas, coarse(tag)));
  }

  /** The tag of Universal Dependencies for a tag of the bundled models, or the empty string. */
  public static String universal(String tag) {
    return CHINESE.getOrDefault(tag, PennTags.universal(tag));
  }

  private static String coarse(String tag) {
    return COARSE.get(tag);
  }

  private static POS create(JCas cas, String coarse) {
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
    pos.setCoarseValue(coarse.isEmpty() ? null : coarse);
    return pos;
  }

  /** Takes the types from a mapping file. As in DKPro Core, the type gives the coarse value. */
  public static TagStore mapped(TypeMapping mapping) {
    return new TagStore(
        (cas, tag) -> {
          POS pos = mapping.create(cas, tag, POS.class);
          String type = pos.getType().getShortName();
          pos.setCoarseValue(type.equals("POS") ? null : type.replaceFirst("^POS_", ""));
          return pos;
        });
  }

  @Override
  public Class<POS> type() {
    return POS.class;
  }

  @Override
  public boolean isByWord() {
    return true;
  }

  @Override
  public boolean isComplete(JCas cas) {
    if (!CasCodec.has(cas, POS.class)) {
      return false;
    }
    for (CasSentence sentence : CasSentence.each(cas)) {
      if (sentence.size() == 0 || Arrays.asList(sentence.tags()).contains("")) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean isLacking(JCas cas, List<PlainSentence> sentences) {
    return !sentences.stream().allMatch(PlainSentence::hasTags);
  }

  @Override
  public void read(JCas cas, Alignment alignment) {
    if (CasCodec.has(cas, POS.class)) {
      alignment.forEach(TagStore::read);
    }
  }

  private static void read(CasSentence source, PlainSentence sentence) {
    String[] tags = new String[source.size()];
    for (int i = 0; i < tags.length; i++) {
      POS pos = source.pos(i);
      tags[i] = pos == null ? "" : requireNonNullElse(pos.getPosValue(), "");
      String coarse = pos == null ? null : pos.getCoarseValue();
      // One that follows from the tag is not the input's own.
      if (coarse != null && !coarse.equals(coarse(tags[i]))) {
        sentence.get(UNIVERSAL_TAGS)[i] = coarse;
      }
    }
    sentence.set(PlainSentence.TAGS, tags);
  }

  @Override
  public void add(JCas cas, Alignment alignment) {
    boolean untagged = !CasCodec.has(cas, POS.class);
    alignment.forEach(
        (source, sentence) -> {
          for (int i = 0; i < sentence.size(); i++) {
            POS existing = untagged ? null : source.pos(i);
            if (existing == null && !sentence.anyTag(i).isEmpty()) {
              add(cas, source.token(i), sentence.tags()[i], sentence.value(UNIVERSAL_TAGS, i));
            } else if (existing != null
                && requireNonNullElse(existing.getPosValue(), "").isEmpty()) {
              existing.setPosValue(sentence.tags()[i]);
            }
          }
        });
  }

  private void add(JCas cas, Token token, String tag, String coarse) {
    POS pos = coarse.isEmpty() ? factory.apply(cas, tag) : create(cas, coarse);
    pos.setBegin(token.getBegin());
    pos.setEnd(token.getEnd());
    pos.setPosValue(tag.isEmpty() ? null : tag);
    pos.addToIndexes();
    token.setPos(pos);
  }

  @Override
  public void remove(JCas cas) {
    if (CasCodec.has(cas, POS.class)) {
      cas.getAnnotationIndex(Token.class).forEach(token -> token.setPos(null));
      CasCodec.removeAll(cas, POS.class);
    }
  }
}
