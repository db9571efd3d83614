package org.shoalnlp.internal.app.corpora;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shoalnlp.internal.io.AtomicFile;
import org.shoalnlp.internal.layer.entity.Amounts;
import org.shoalnlp.internal.layer.entity.Entities;
import org.shoalnlp.internal.layer.entity.EntityLearner;
import org.shoalnlp.internal.layer.entity.NameExample;
import org.shoalnlp.internal.layer.entity.NameLexicon;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.model.ModelHeader;
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainSentence;

/** Builds the bundled entity models. */
public final class EntityModels {
  private static final EntityLearner FIRST = new EntityLearner(1, 0.5, 1);
  private static final EntityLearner ENGLISH = new EntityLearner(4, 1, 1);
  private static final EntityLearner CHINESE = new EntityLearner(6, 0.5, 1);

  private EntityModels() {}

  /** Writes the model of a language into a folder. */
  public static void write(Path corpora, String language, Path target, Monitor monitor) {
    CorpusFolder folder = new CorpusFolder(corpora, monitor);
    boolean chinese = language.equals(Languages.CHINESE);
    Model model = chinese ? chinese(folder, monitor) : english(folder, monitor);
    ModelHeader header =
        ModelHeader.of(
            Entities.LAYER,
            Entities.TASK.methodNames().get(0),
            language,
            (chinese ? CHINESE : ENGLISH).parameters(),
            folder.provenance(),
            List.of(),
            model);
    AtomicFile.write(
        target.resolve(Entities.TASK.bundled(language).substring(Locations.MODELS.length())),
        ModelFile.encode(header, model));
  }

  /** A first model finds the names of unlabelled text, which the second gets as evidence. */
  private static Model english(CorpusFolder folder, Monitor monitor) {
    EntityCorpora corpora = new EntityCorpora(folder);

    List<List<String[]>> news = corpora.news();
    EnglishNames names = new EnglishNames(folder, news);
    NameLexicon lexicon = names.lexicon();
    List<NameExample> examples = new ArrayList<>(corpora.examples(lexicon));
    List<NameExample> originals = examples.stream().filter(example -> !example.copy()).toList();
    Model first = FIRST.train(originals, lexicon, Amounts.NONE, monitor);
    names.addFound(first, monitor);
    news.forEach(passage -> examples.addAll(EntityCorpora.labelled(passage, first, lexicon)));
    return ENGLISH.train(examples, names.lexicon(), Amounts.ENGLISH, monitor);
  }

  /** The two corpora have the same sentences, labelled separately. */
  private static Model chinese(CorpusFolder folder, Monitor monitor) {

    List<NameExample> examples = new ArrayList<>();
    for (String script : List.of("simplified", "traditional")) {
      List<PlainSentence> sentences = folder.read("entities/zh-" + script + "-train.iob2.gz");
      for (int place = 0; place < sentences.size(); place++) {

        examples.add(new NameExample(sentences.get(place), 0, place, script.equals("traditional")));
      }
    }
    return CHINESE.train(examples, new ChineseNames(folder).lexicon(), Amounts.CHINESE, monitor);
  }
}
