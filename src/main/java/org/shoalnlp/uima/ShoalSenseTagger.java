package org.shoalnlp.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Variant;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.accurate.Accurate;
import org.shoalnlp.internal.layer.entity.Entities;
import org.shoalnlp.internal.layer.sense.NameSenses;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.uima.cas.Alignment;
import org.shoalnlp.internal.uima.cas.EntityStore;
import org.shoalnlp.type.SenseTarget;

/**
 * Gives words their senses. In a document that has {@link SenseTarget} annotations it answers
 * those; in any other it finds the content words, multiwords and names itself, and the sense of a
 * name then agrees with its entity.
 */
@ResourceMetaData(name = "Shoal sense tagger")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = TypeNames.WORDNET_SENSE)
public final class ShoalSenseTagger extends ModelAnnotator {
  private @Nullable Loaded<?> finder;

  /** Called by UIMA. */
  public ShoalSenseTagger() {
    super(Senses.LAYER);
  }

  @Override
  void annotate(JCas cas, Choice choice, Alignment alignment, Request request) {
    if (!request.marked()) {
      new EntityStore().read(cas, alignment);
      // A user's own model answers as it always has, unless the document has entities.
      if (choice.isBundled() && !NameSenses.hasNames(request.sentences())) {
        finder(choice)
            .model()
            .annotate(
                new Request(
                    Entities.LAYER, request.sentences(), false, request.memo(), request.threads()));
      }
    }
    super.annotate(cas, choice, alignment, request);
    if (!request.marked()) {
      NameSenses.agree(request.sentences());
    }
  }

  private Loaded<?> finder(Choice choice) {
    if (finder == null) {
      boolean accurate = choice.loaded().header().task().equals(Accurate.TASK.name());
      finder = Catalog.load(Entities.TASK, accurate ? Variant.ACCURATE : Variant.FAST);
    }
    return finder;
  }
}
