package org.shoalnlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.chunk.ChunkModel;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.chunk.JointModel;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.cas.CasCodec;
import org.shoalnlp.internal.uima.cas.CasSentence;
import org.shoalnlp.internal.uima.cas.ChunkMapping;
import org.shoalnlp.internal.uima.cas.PhraseLayers;
import org.shoalnlp.internal.uima.cas.WordLayers;

/**
 * Finds base phrases, and stands in for DKPro Core's {@code OpenNlpChunker}. With a {@code
 * lexicalized-hmm} model it also adds the tokens and POS tags that a sentence lacks.
 */
@ResourceMetaData(name = "Shoal chunker")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = TypeNames.CHUNK)
public final class ShoalChunker extends ModelAnnotator<ChunkModel> {
  /** Whether chunks get DKPro Core's subtypes, such as {@code NC}; true by default. */
  public static final String PARAM_MAPPING_ENABLED = "mappingEnabled";

  @ConfigurationParameter(name = PARAM_MAPPING_ENABLED, mandatory = false)
  private boolean mappingEnabled = true;

  /** A DKPro Core mapping file of {@code LABEL=type name} lines, with {@code *} for the rest. */
  public static final String PARAM_CHUNK_MAPPING_LOCATION = "ChunkMappingLocation";

  @ConfigurationParameter(name = PARAM_CHUNK_MAPPING_LOCATION, mandatory = false)
  private @Nullable String mappingLocation;

  /** Whether to log the model's labels when it is loaded. */
  public static final String PARAM_PRINT_TAGSET = "printTagSet";

  @ConfigurationParameter(name = PARAM_PRINT_TAGSET, mandatory = false)
  private boolean printTagSet;

  private BiFunction<JCas, String, Chunk> factory = PhraseLayers::newChunk;

  /** Called by UIMA. */
  public ShoalChunker() {
    super(Chunking.TASK);
  }

  @Override
  void prepare() {
    super.prepare();
    if (!mappingEnabled) {
      factory = (cas, label) -> new Chunk(cas);
    } else if (mappingLocation != null) {
      factory = new ChunkMapping(mappingLocation);
    }
    if (printTagSet) {
      getLogger().info("Chunk tags: {}", model().facts().get("labels"));
    }
  }

  @Override
  void annotate(JCas cas, ChunkModel model) {
    if (keepsExisting() && CasCodec.has(cas, Chunk.class)) {
      return;
    }
    if (!(model instanceof JointModel && CasCodec.has(cas, Sentence.class))) {
      requireTokens(cas);
    }
    if (model.readsTags()) {
      TagSets.require(cas, header());
    }
    CasCodec.removeAll(cas, Chunk.class);
    for (CasSentence sentence : CasSentence.each(cas)) {
      String[] tags = sentence.tags();
      if (model instanceof JointModel joint
          && (tags.length == 0 || Arrays.asList(tags).contains(""))) {
        complete(sentence, tags, joint);
      } else if (sentence.size() > 0) {
        PhraseLayers.addChunks(
            sentence,
            model.chunk(sentence.modelWords(), model.readsTags() ? requireTags(cas, tags) : tags),
            factory);
      }
    }
  }

  private void complete(CasSentence sentence, String[] tags, JointModel model) {
    Sentence extent = sentence.annotation();
    boolean hasWords = sentence.size() > 0;
    PlainSentence found =
        hasWords
            ? model.fromWords(sentence.modelWords())
            : model.fromText(
                CasSentence.textOf(sentence.cas()), extent.getBegin(), extent.getEnd());
    CasSentence whole = hasWords ? sentence : sentence.withTokens(found.offsets());
    for (int i = 0; i < whole.size(); i++) {
      POS existing = hasWords ? whole.token(i).getPos() : null;
      if (existing != null && tags[i].isEmpty()) {
        existing.setPosValue(found.tags()[i]);
      } else if (!hasWords || tags[i].isEmpty()) {
        WordLayers.addTag(sentence.cas(), whole.token(i), found.tags()[i], "");
      }
    }
    PhraseLayers.addChunks(whole, found.chunks(), factory);
  }
}
