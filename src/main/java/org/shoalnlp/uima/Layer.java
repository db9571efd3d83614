package org.shoalnlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import java.util.Locale;
import java.util.Set;
import org.shoalnlp.internal.base.Forms;
import org.shoalnlp.internal.flow.Tasks;

/** The five tasks, each with its components and the layers it builds on. */
enum Layer {
  POS(ShoalPosTagger.class, PosTrainer.class, PosEvaluator.class),
  CHUNK(ShoalChunker.class, ChunkTrainer.class, ChunkEvaluator.class);

  final Class<? extends Component> annotator;
  final Class<? extends Component> trainer;
  final Class<? extends Component> evaluator;

  Layer(
      Class<? extends Component> annotator,
      Class<? extends Component> trainer,
      Class<? extends Component> evaluator) {
    this.annotator = annotator;
    this.trainer = trainer;
    this.evaluator = evaluator;
  }

  static Layer named(String name) {
    return valueOf(Tasks.named(name).name().toUpperCase(Locale.ROOT));
  }

  String label() {
    return Forms.lower(name());
  }

  Set<Layer> needs() {
    return switch (this) {
      case POS -> Set.of();
      default -> Set.of(POS);
    };
  }
}
