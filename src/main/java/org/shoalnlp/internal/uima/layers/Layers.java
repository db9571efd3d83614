package org.shoalnlp.internal.uima.layers;

import java.util.List;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.internal.evaluate.score.RoleScorer;
import org.shoalnlp.internal.evaluate.score.Scorers;
import org.shoalnlp.internal.evaluate.score.SenseScorer;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.clause.Clauses;
import org.shoalnlp.internal.layer.lemma.Lemmatizing;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.layer.sense.Targets;
import org.shoalnlp.internal.layer.tree.Parsing;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.uima.cas.CasCodec;
import org.shoalnlp.internal.uima.cas.ChunkStore;
import org.shoalnlp.internal.uima.cas.ClauseStore;
import org.shoalnlp.internal.uima.cas.LayerStore;
import org.shoalnlp.internal.uima.cas.LemmaStore;
import org.shoalnlp.internal.uima.cas.RoleStore;
import org.shoalnlp.internal.uima.cas.SenseStore;
import org.shoalnlp.internal.uima.cas.TagStore;
import org.shoalnlp.internal.uima.cas.TreeStore;
import org.shoalnlp.internal.uima.cas.Unlabelled;

/** The one list of layers. Commands, pipelines, the gold view, Spark and the server read it. */
public final class Layers {
  /** Each comes after those that its models may read. */
  public static final List<Layer> ALL =
      List.of(
          new Layer(Tagging.TASK, new TagStore(), Scorers::pos, "ShoalPosTagger", false),
          new Layer(Lemmatizing.TASK, new LemmaStore(), Scorers::lemmas, "ShoalLemmatizer", true),
          new Layer(
              Chunking.TASK,
              new ChunkStore(),
              () -> Scorers.chunks(List.of()),
              "ShoalChunker",
              false),
          new Layer(Clauses.TASK, new ClauseStore(), Scorers::clauses, "ShoalClauseFinder", false),
          new Layer(Parsing.TASK, new TreeStore(), Scorers::trees, "ShoalParser", true),
          new Layer(
              Senses.TASK,
              new SenseStore(),
              () -> new SenseScorer(Targets::firstSenses),
              "ShoalSenseTagger",
              false),
          new Layer(Roles.TASK, new RoleStore(), RoleScorer::new, "ShoalRoleLabeller", false));

  private static final List<LayerStore> STORES = ALL.stream().map(Layer::store).toList();

  private Layers() {}

  public static List<String> names() {
    return ALL.stream().map(Layer::name).toList();
  }

  public static Layer named(String name) {
    return ALL.stream()
        .filter(layer -> layer.name().equals(name))
        .findFirst()
        .orElseThrow(() -> SettingException.unknown("task or layer", name, names()));
  }

  /** The document in a CAS, with all its layers. */
  public static PlainDocument read(JCas cas) {
    return CasCodec.read(cas, STORES);
  }

  /** The same without the sentences that nobody has labelled, for training and scoring. */
  public static PlainDocument readLabelled(JCas cas) {
    return Unlabelled.without(cas, read(cas));
  }

  /** Fills an empty view with a document and all its layers. */
  public static void write(PlainDocument document, JCas cas) {
    CasCodec.write(document, cas, STORES);
  }
}
