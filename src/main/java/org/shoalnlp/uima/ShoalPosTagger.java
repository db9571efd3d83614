package org.shoalnlp.uima;

import static org.shoalnlp.internal.text.PlainSentence.UNIVERSAL_TAGS;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.pos.UniversalTagger;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.TagSet;
import org.shoalnlp.internal.uima.cas.LayerStore;
import org.shoalnlp.internal.uima.cas.Origin;
import org.shoalnlp.internal.uima.cas.TagStore;
import org.shoalnlp.internal.uima.cas.TypeMapping;
import org.shoalnlp.internal.uima.host.HostedResources;

/**
 * Gives each token a part of speech, with its universal tag as the coarse value. The bundled
 * English model uses Penn Treebank tags. The Chinese one also finds the tokens of a sentence that
 * has none.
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

  private TagStore.Factory factory = TagStore.SUBTYPES;

  /** By the location of the tagger. */
  private final Map<String, Optional<UniversalTagger>> universalTaggers = new HashMap<>();

  private boolean warned;

  /** Called by UIMA. */
  public ShoalPosTagger() {
    super(Tagging.LAYER);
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
    warned = false;
    if (!mappingEnabled) {
      factory = (cas, tag, universal) -> new POS(cas);
    } else {
      factory =
          mappingLocation == null
              ? TagStore.SUBTYPES
              : TagStore.mapped(new TypeMapping(mappingLocation));
    }
  }

  @Override
  LayerStore store(Choice choice) {
    TagSet tagSet = choice.language().tagSet();
    return new TagStore(cas -> tagSet, factory);
  }

  @Override
  void complete(Choice choice, List<PlainSentence> sentences) {
    // No model reads them, and they would add a tenth to the time of tagging.
    if (!HostedResources.isShown(getContext(), UNIVERSAL_TAGS)) {
      return;
    }
    universalTaggers
        .computeIfAbsent(
            choice.location(),
            location -> Catalog.universalTaggerFor(location, choice.language().code()))
        .ifPresent(tagger -> sentences.forEach(tagger::tag));
  }

  @Override
  void inspect(JCas cas, Choice choice, List<PlainSentence> sentences) {
    if (choice.isBundled() && !warned) {
      choice
          .language()
          .misgivingAbout(sentences)
          .ifPresent(
              misgiving -> {
                warned = true;
                host()
                    .monitor()
                    .warn(
                        Origin.documentId(cas)
                            + ": "
                            + misgiving
                            + "; use ShoalSegmenter for better answers");
              });
    }
  }
}
