package org.shoalnlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.entity.Entities;
import org.shoalnlp.internal.layer.entity.NameList;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.uima.cas.Alignment;
import org.shoalnlp.internal.uima.cas.EntityStore;
import org.shoalnlp.internal.uima.cas.LayerStore;
import org.shoalnlp.internal.uima.cas.TypeMapping;

/**
 * Finds named entities, dates and amounts, and stands in for DKPro Core's {@code
 * OpenNlpNamedEntityRecognizer}. Each entity gets an {@code EntityConfidence} on the same words.
 */
@ResourceMetaData(name = "Shoal entity finder")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = {TypeNames.NAMED_ENTITY, TypeNames.ENTITY_CONFIDENCE})
public final class ShoalEntityFinder extends LabellingAnnotator {
  /** A file whose lines each have a name, a tab and a label. These names win over the model. */
  public static final String PARAM_NAMES_LOCATION = "namesLocation";

  @ConfigurationParameter(name = PARAM_NAMES_LOCATION, mandatory = false)
  private @Nullable String namesLocation;

  /** Whether entities get DKPro Core's subtypes, such as {@code Person}; true by default. */
  public static final String PARAM_MAPPING_ENABLED = "mappingEnabled";

  @ConfigurationParameter(name = PARAM_MAPPING_ENABLED, mandatory = false)
  private boolean mappingEnabled = true;

  /** A DKPro Core mapping file of {@code LABEL=type name} lines, with {@code *} for the rest. */
  public static final String PARAM_NAMED_ENTITY_MAPPING_LOCATION = "NamedEntityMappingLocation";

  @ConfigurationParameter(name = PARAM_NAMED_ENTITY_MAPPING_LOCATION, mandatory = false)
  private @Nullable String mappingLocation;

  /** Whether to log the labels when the model is loaded. */
  public static final String PARAM_PRINT_TAGSET = "printTagSet";

  @ConfigurationParameter(name = PARAM_PRINT_TAGSET, mandatory = false)
  private boolean printTagSet;

  private LayerStore store = new EntityStore();
  private NameList names = NameList.EMPTY;

  /** Called by UIMA. */
  public ShoalEntityFinder() {
    super(Entities.LAYER);
  }

  @Override
  void reset() {
    super.reset();
    namesLocation = null;
    mappingEnabled = true;
    mappingLocation = null;
    printTagSet = false;
  }

  @Override
  void prepare() {
    names = namesLocation == null ? NameList.EMPTY : NameList.load(namesLocation);
    super.prepare();
    if (!mappingEnabled) {
      store = new EntityStore((cas, label) -> new NamedEntity(cas));
    } else {
      store =
          mappingLocation == null
              ? new EntityStore()
              : new EntityStore(new TypeMapping(mappingLocation));
    }
    if (printTagSet) {
      getLogger().info("Entity tags: {}", labels(first()));
    }
  }

  @Override
  List<String> labels(Choice choice) {
    return Stream.concat(super.labels(choice).stream(), names.labels().stream())
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  LayerStore store(Choice choice) {
    return store;
  }

  @Override
  void annotate(JCas cas, Choice choice, Alignment alignment, Request request) {
    super.annotate(cas, choice, alignment, request);
    request.sentences().forEach(names::addTo);
  }
}
