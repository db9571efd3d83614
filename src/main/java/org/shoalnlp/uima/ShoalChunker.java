package org.shoalnlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.uima.cas.ChunkStore;
import org.shoalnlp.internal.uima.cas.LayerStore;
import org.shoalnlp.internal.uima.cas.TypeMapping;

/**
 * Finds base phrases, and stands in for DKPro Core's {@code OpenNlpChunker}. With a {@code
 * lexicalized-hmm} model it also adds the tokens and POS tags that a sentence lacks.
 */
@ResourceMetaData(name = "Shoal chunker")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = TypeNames.CHUNK)
public final class ShoalChunker extends LabellingAnnotator {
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

  private LayerStore store = new ChunkStore();

  /** Called by UIMA. */
  public ShoalChunker() {
    super(Chunking.LAYER);
  }

  @Override
  void reset() {
    super.reset();
    mappingEnabled = true;
    mappingLocation = null;
    printTagSet = false;
  }

  @Override
  void prepare() {
    super.prepare();
    if (!mappingEnabled) {
      store = new ChunkStore((cas, label) -> new Chunk(cas));
    } else if (mappingLocation != null) {
      TypeMapping mapping = new TypeMapping(mappingLocation);
      store = new ChunkStore((cas, label) -> mapping.create(cas, label, Chunk.class));
    } else {
      store = new ChunkStore();
    }
    if (printTagSet) {
      getLogger().info("Chunk tags: {}", labels(first()));
    }
  }

  @Override
  LayerStore store(Choice choice) {
    return store;
  }
}
