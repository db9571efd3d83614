package org.shoalnlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.dependency.Dependencies;
import org.shoalnlp.internal.uima.cas.DependencyStore;
import org.shoalnlp.internal.uima.cas.LayerStore;
import org.shoalnlp.internal.uima.cas.TypeMapping;

/** Gives each sentence a basic dependency tree, with the relations of Universal Dependencies. */
@ResourceMetaData(name = "Shoal dependency parser")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = TypeNames.DEPENDENCY)
public final class ShoalDependencyParser extends LabellingAnnotator {
  /** Whether arcs get DKPro Core's subtypes, such as {@code NSUBJ}; true by default. */
  public static final String PARAM_MAPPING_ENABLED = "mappingEnabled";

  @ConfigurationParameter(name = PARAM_MAPPING_ENABLED, mandatory = false)
  private boolean mappingEnabled = true;

  /** A DKPro Core mapping file of {@code RELATION=type name} lines, with {@code *} for the rest. */
  public static final String PARAM_DEPENDENCY_MAPPING_LOCATION = "DependencyMappingLocation";

  @ConfigurationParameter(name = PARAM_DEPENDENCY_MAPPING_LOCATION, mandatory = false)
  private @Nullable String mappingLocation;

  private LayerStore store = new DependencyStore();

  /** Called by UIMA. */
  public ShoalDependencyParser() {
    super(Dependencies.LAYER);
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
      store = new DependencyStore((cas, relation) -> new Dependency(cas));
    } else if (mappingLocation != null) {
      TypeMapping mapping = new TypeMapping(mappingLocation);
      store =
          new DependencyStore((cas, relation) -> mapping.create(cas, relation, Dependency.class));
    } else {
      store = new DependencyStore();
    }
  }

  @Override
  LayerStore store(Choice choice) {
    return store;
  }
}
