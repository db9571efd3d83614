package org.shoalnlp.internal.app.corpora;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.shoalnlp.internal.layer.segment.BoundaryLearner;
import org.shoalnlp.internal.layer.segment.BoundaryModel;
import org.shoalnlp.internal.layer.segment.WordClasses;
import org.shoalnlp.internal.layer.segment.WordHabits;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.model.ModelHeader;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Languages;

/** Trains the bundled model of English sentence ends. */
public final class EnglishBoundaries {
  /** Sentences in a passage. */
  private static final int PASSAGE = 6;

  /** So many of the raw text's short last words are shown. All would outweigh the treebanks. */
  private static final int ENDINGS = 12_000;

  private final WordClasses classes = BoundaryLists.english();
  private final Random random = new Random(1);
  private final WordHabits habits;
  private final BoundaryLearner learner;

  EnglishBoundaries(WordHabits habits) {
    this.habits = habits;
    learner = new BoundaryLearner(classes, habits);
  }

  /** The bytes of the model's file. */
  public static byte[] build(CorpusFolder folder, Monitor monitor) {
    BoundarySources sources = BoundarySources.read(folder);
    EnglishBoundaries boundaries = new EnglishBoundaries(WordHabits.count(sources.raw().stream()));
    RawSentences raw = new RawSentences(sources.raw(), boundaries.classes);
    return encode(boundaries.train(sources, raw, monitor), folder.provenance());
  }

  static byte[] encode(BoundaryModel model, List<String> provenance) {
    ModelOutput out = new ModelOutput();
    model.write(out);
    return ModelFile.encode(
        ModelHeader.ofList("sentence", Languages.ENGLISH, provenance), out.toBytes());
  }

  BoundaryModel train(BoundarySources sources, RawSentences raw, Monitor monitor) {
    for (List<String> corpus : List.of(sources.everyday(), sources.everyday(), sources.edited())) {
      for (int at = 0; at + 1 < corpus.size(); at += PASSAGE - 1) {
        List<String> passage = corpus.subList(at, Math.min(corpus.size(), at + PASSAGE));
        addInAnyCase(passage);
        addWrapped(passage);
      }
    }
    for (String sentence : raw.doubtful) {
      boolean isPlain = sentence.matches(".* \\p{Ll}{2,4}\\.") && !endsInListedWord(sentence);
      if (!isPlain || random.nextInt(raw.doubtful.size()) < ENDINGS) {
        addInAnyCase(List.of(sentence, raw.first.get(random.nextInt(raw.first.size()))));
      }
    }
    raw.spoken.forEach(sentence -> add(List.of(sentence)));
    new Splices(raw.first, classes, habits, random).examples().forEach(this::addInAnyCase);
    return learner.train(monitor);
  }

  private boolean endsInListedWord(String sentence) {
    return classes.has(
        WordClasses.KEPT, sentence.substring(sentence.lastIndexOf(' ') + 1, sentence.length() - 1));
  }

  /** Some people write without capitals, and some in nothing else. */
  private void addInAnyCase(List<String> sentences) {
    add(sentences);
    if (random.nextInt(4) == 0) {
      add(sentences.stream().map(Forms::lower).toList());
    }
    if (random.nextInt(8) == 0) {
      add(sentences.stream().map(sentence -> sentence.toUpperCase(Locale.ROOT)).toList());
    }
  }

  private void add(List<String> sentences) {
    int[] ends = new int[sentences.size()];
    for (int i = 0, end = -1; i < ends.length; i++) {
      end += 1 + sentences.get(i).length();
      ends[i] = end;
    }
    learner.addEnglish(String.join(" ", sentences), ends);
  }

  /**
   * Wraps a passage at some width, a little raggedly as people do. A sentence without a stop, such
   * as a heading, ends its line.
   */
  private void addWrapped(List<String> sentences) {
    int width = 25 + random.nextInt(70);
    int raggedness = 1 + (random.nextBoolean() ? 0 : width / 3);
    StringBuilder text = new StringBuilder();
    int[] ends = new int[sentences.size()];
    int room = width;
    for (int i = 0; i < ends.length; i++) {
      for (String word : sentences.get(i).split(" ", -1)) {
        if (!text.isEmpty()) {
          boolean wraps = word.length() >= room;
          text.append(wraps ? '\n' : ' ');
          room = wraps ? width - random.nextInt(raggedness) : room - 1;
        }
        text.append(word);
        room -= word.length();
      }
      ends[i] = text.length();
      room = sentences.get(i).matches(".*[.?!…]\\W{0,2}") ? room : 0;
    }
    learner.addEnglish(text.toString(), ends);
  }
}
