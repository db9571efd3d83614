package org.shoalnlp.internal.app.teach;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.evaluate.score.Scorer;
import org.shoalnlp.internal.model.Memo;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Rewriting;
import org.shoalnlp.internal.uima.layers.Layers;

/** A set of fast English models: those in a folder, and the bundled ones for the other layers. */
public final class Students {
  private final @Nullable Path folder;

  private Students(@Nullable Path folder) {
    this.folder = folder;
  }

  public static Students bundled() {
    return new Students(null);
  }

  public static Students in(Path folder) {
    return new Students(folder);
  }

  static Path file(Path folder, String layer) {
    return folder.resolve(Languages.ENGLISH + "-" + layer + ".model");
  }

  String location(String layer) {
    return folder != null && Files.exists(file(folder, layer))
        ? file(folder, layer).toString()
        : Layers.named(layer).task().bundled(Languages.ENGLISH);
  }

  Model model(String layer) {
    return Layers.named(layer).task().load(location(layer)).model();
  }

  /** Replaces one layer of the documents with a student's own answers. */
  void annotate(String layer, List<PlainDocument> documents) {
    Model model = model(layer);
    documents.parallelStream()
        .forEach(
            document ->
                model.annotate(new Request(layer, document.sentences(), false, Memo.NONE, 1)));
  }

  /** How far the answers from the words alone agree with a layer of the passages, in percent. */
  public double agreement(String layer, List<PlainDocument> passages) {
    List<PlainDocument> answers =
        passages.stream()
            .map(passage -> copy(passage, sentence -> new PlainSentence(sentence.words())))
            .toList();
    Set<String> needed = model(layer).requires();
    Layers.names().stream()
        .filter(name -> name.equals(layer) || needed.contains(name))
        .forEach(name -> annotate(name, answers));
    Evaluation evaluation = new Evaluation(layer);
    Scorer scorer = Layers.named(layer).scorer().get();
    for (int i = 0; i < passages.size(); i++) {
      scorer.score(copy(passages.get(i), Rewriting::copy), answers.get(i), evaluation);
    }
    return evaluation.hasGold()
        ? evaluation.figure(evaluation.measures().keySet().iterator().next())
        : 0;
  }

  private static PlainDocument copy(PlainDocument passage, UnaryOperator<PlainSentence> copying) {
    return PlainDocument.joining("", passage.sentences().stream().map(copying).toList());
  }
}
