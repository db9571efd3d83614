package org.shoalnlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.uima.cas.LayerStore;
import org.shoalnlp.internal.uima.cas.TagStore;
import org.shoalnlp.internal.uima.cas.TypeMapping;

/**
 * Gives each token a part of speech. The bundled English model uses Penn Treebank tags. The Chinese
 * one also finds the tokens of a sentence that has none.
 */
@ResourceMetaData(name = "Shoal POS tagger")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = TypeNames.POS)
public final class ShoalPosTagger extends LabellingAnnotator {
  /** Whether tags get DKPro Core's subtypes, such as {@code POS_NOUN}; true by default. */
  public static final String PARAM_MAPPING_ENABLED = "mappingEnabled";

  @ConfigurationParameter(name = PARAM_MAPPING_ENABLED, mandatory = false)
  private boolean mappingEnabled = true;

  /** A DKPro Core mapping file of {@code TAG=type name} lines, with {@code *} for the rest. */
  public static final String PARAM_POS_MAPPING_LOCATION = "POSMappingLocation";

  @ConfigurationParameter(name = PARAM_POS_MAPPING_LOCATION, mandatory = false)
  private @Nullable String mappingLocation;

  private LayerStore store = new TagStore();

  /** Called by UIMA. */
  public ShoalPosTagger() {
    super(Tagging.LAYER, "ptb");
  }

  @Override
  void reset() {
    super.reset();
    mappingEnabled = true;
    mappingLocation = null;
  }

  @Override
  void prepare() {
    super.prepare();
    if (!mappingEnabled) {
      store = new TagStore((cas, tag) -> new POS(cas));
    } else {
      store =
          mappingLocation == null
              ? new TagStore()
              : TagStore.mapped(new TypeMapping(mappingLocation));
    }
  }

  @Override
  LayerStore store() {
    return store;
  }
}
