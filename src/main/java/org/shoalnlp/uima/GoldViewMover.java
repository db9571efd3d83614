package org.shoalnlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.cas.CASException;
import org.apache.uima.cas.CASRuntimeException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.layer.lemma.Lemmatizing;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.uima.cas.CasCodec;
import org.shoalnlp.internal.uima.cas.MisplacedSpans;
import org.shoalnlp.internal.uima.layers.Layer;
import org.shoalnlp.internal.uima.layers.Layers;

/**
 * Copies all layers to a view named {@code gold}, and removes the answers from the default view.
 * Any annotator can then run without seeing them, and an evaluator compares the two views.
 */
@ResourceMetaData(name = "Shoal gold view mover")
@TypeCapability(inputs = {TypeNames.SENTENCE, TypeNames.TOKEN})
public final class GoldViewMover extends Component {
  /** The name of the view that holds the answers. */
  public static final String GOLD_VIEW = "gold";

  /**
   * The layers to remove: any of Shoal's, such as {@code pos} or {@code tree}, and also {@code
   * tokens} or {@code predicates}. Removing {@code role} leaves the predicates marked.
   */
  public static final String PARAM_LAYERS = "layers";

  @ConfigurationParameter(name = PARAM_LAYERS)
  private List<String> layers;

  private static final String PREDICATES = "predicates";

  private static final List<String> KNOWN =
      Stream.of(List.of(Model.TOKENS), Layers.names(), List.of(PREDICATES))
          .flatMap(List::stream)
          .toList();

  private final MisplacedSpans misplaced = new MisplacedSpans();

  @Override
  void prepare() {
    for (String layer : layers) {
      if (!KNOWN.contains(layer)) {
        throw SettingException.unknown("layer", layer, KNOWN);
      }
    }
  }

  @Override
  void handle(JCas cas) {
    Layers.ALL.stream()
        .filter(layer -> layers.contains(layer.name()))
        .forEach(layer -> misplaced.count(cas, layer.store()));
    PlainDocument gold = Layers.readLabelled(cas);
    try {
      JCas view = cas.createView(GOLD_VIEW);
      Layers.write(gold, view);
      view.setDocumentLanguage(cas.getDocumentLanguage());
    } catch (CASException | CASRuntimeException e) {
      throw new ShoalException(gold.id() + ": the document already has a gold view", e);
    }
    layers.stream()
        .sorted(Comparator.comparingInt(layer -> -KNOWN.indexOf(layer)))
        .forEach(layer -> remove(cas, layer));
  }

  @Override
  void finish() {
    misplaced.report(host().monitor());
  }

  private static void remove(JCas cas, String layer) {
    if (layer.equals(PREDICATES)) {
      // A corpus may have lemmas on its predicates only, which would give those away.
      Stream.of(Roles.LAYER, Lemmatizing.LAYER)
          .forEach(name -> Layers.named(name).store().remove(cas));
    } else if (layer.equals(Model.TOKENS)) {
      Layers.ALL.stream()
          .map(Layer::store)
          .filter(store -> !store.hasMarks(cas))
          .forEach(store -> store.remove(cas));
      CasCodec.removeAll(cas, Token.class);
    } else {
      Layers.named(layer).store().hide(cas);
    }
  }
}
