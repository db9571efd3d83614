package org.shoalnlp.internal.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;

/** Tells later components which labels a layer has, as DKPro Core's own annotators do. */
public record TagsetRecord(
    Class<? extends Annotation> layer,
    String name,
    List<String> tags,
    String component,
    String model,
    String language) {
  /** Replaces any record of the layer's tag set. */
  public void writeTo(JCas cas) {
    cas.select(TagsetDescription.class)
        .filter(old -> layer.getName().equals(old.getLayer()))
        .toList()
        .forEach(TagsetDescription::removeFromIndexes);
    TagsetDescription description = new TagsetDescription(cas);
    description.setLayer(layer.getName());
    description.setName(name);
    description.setComponentName(component);
    description.setModelLocation(model);
    description.setModelLanguage(language);
    List<TagDescription> described = new ArrayList<>();
    for (String tag : tags) {
      TagDescription one = new TagDescription(cas);
      one.setName(tag);
      described.add(one);
    }
    description.setTags(FSCollectionFactory.createFSArray(cas, described));
    description.addToIndexes();
  }
}
