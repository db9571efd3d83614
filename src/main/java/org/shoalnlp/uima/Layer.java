package org.shoalnlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.uima.flow.Tasks;

/** The five tasks, each with its components and the layers it builds on. */
enum Layer {
  POS(ShoalPosTagger.class, PosTrainer.class, PosEvaluator.class),
  CHUNK(ShoalChunker.class, ChunkTrainer.class, ChunkEvaluator.class),
  CLAUSE(ShoalClauseFinder.class, ClauseTrainer.class, ClauseEvaluator.class),
  SENSE(ShoalSenseTagger.class, SenseTrainer.class, SenseEvaluator.class),
  ROLE(ShoalRoleLabeller.class, RoleTrainer.class, RoleEvaluator.class);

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

  /** The layers that a model with these parameters, each as {@code KEY=VALUE}, reads. */
  Set<Layer> needs(Collection<String> parameters) {
    if (this == POS) {
      return Set.of();
    }
    return this == CLAUSE || parameters.contains("context=chunks")
        ? Set.of(POS, CHUNK)
        : Set.of(POS);
  }
}
