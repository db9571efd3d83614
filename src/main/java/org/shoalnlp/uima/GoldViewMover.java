package org.shoalnlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.WordSense;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.util.Comparator;
import java.util.List;
import org.apache.uima.cas.CASException;
import org.apache.uima.cas.CASRuntimeException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.uima.cas.CasCodec;
import org.shoalnlp.internal.uima.cas.RoleLayer;
import org.shoalnlp.internal.uima.cas.TreeLayer;
import org.shoalnlp.internal.uima.cas.WordLayers;
import org.shoalnlp.type.Clause;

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
   * The layers to remove: {@code tokens}, {@code pos}, {@code chunk}, {@code clause}, {@code tree},
   * {@code sense}, {@code role} or {@code predicates}. Removing {@code role} leaves the predicates
   * marked.
   */
  public static final String PARAM_LAYERS = "layers";

  @ConfigurationParameter(name = PARAM_LAYERS)
  private List<String> layers;

  private static final List<String> KNOWN =
      List.of("tokens", "pos", "chunk", "clause", "tree", "sense", "role", "predicates");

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
    PlainDocument gold = CasCodec.read(cas);
    try {
      CasCodec.write(gold, cas.createView(GOLD_VIEW));
    } catch (CASException | CASRuntimeException e) {
      throw new ShoalException(gold.id() + ": the document already has a gold view", e);
    }
    layers.stream()
        .sorted(Comparator.comparingInt(layer -> -KNOWN.indexOf(layer)))
        .forEach(layer -> remove(cas, layer));
  }

  private static void remove(JCas cas, String layer) {
    switch (layer) {
      case "pos" -> WordLayers.removeTags(cas);
      case "chunk" -> CasCodec.removeAll(cas, Chunk.class);
      case "clause" -> CasCodec.removeAll(cas, Clause.class);
      case "tree" -> TreeLayer.remove(cas);
      case "sense" -> CasCodec.removeAll(cas, WordSense.class);
      case "role" -> RoleLayer.keepOnlyMarks(cas);
      case "predicates" -> {
        RoleLayer.remove(cas);
        WordLayers.removeLemmas(cas);
      }
      default -> {
        List.of("pos", "chunk", "clause", "tree").forEach(above -> remove(cas, above));
        WordLayers.removeLemmas(cas);
        CasCodec.removeAll(cas, Token.class);
      }
    }
  }
}
