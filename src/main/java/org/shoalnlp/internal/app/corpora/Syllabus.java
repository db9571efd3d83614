package org.shoalnlp.internal.app.corpora;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static org.shoalnlp.internal.layer.entity.Entities.ENTITIES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.shoalnlp.internal.layer.accurate.Example;
import org.shoalnlp.internal.layer.entity.Entities;
import org.shoalnlp.internal.layer.entity.NameExample;
import org.shoalnlp.internal.layer.entity.NameLexicon;
import org.shoalnlp.internal.text.PlainSentence;

/** What the teacher and the accurate model learn from, and how often they see it in an epoch. */
public final class Syllabus {
  /** By lesson. One that a table does not name is left out. */
  private static final Map<String, Double> TEACHER =
      weights("semcor=1, semcor verbs=0.1, glosses=0.5, gloss examples=1");

  /** The time goes where the labels are richest and the text is most ordinary. */
  private static final Map<String, Double> STUDENT =
      weights(
"""
web=1, gum=1.15, masc=0.7, learners=0.35, news=0.5, craft=0.012, short frames=0.28, long frames=0.06,
semcor=0.25, gloss examples=0.08,
wikigold names=0.25, crossner names=0.04, masc names=0.12, tweets names=0.12, wnut17 names=0.17, litbank names=0.025
""");

  /** Reading is slow, so the teacher reads only the lessons that the student sees often. */
  private static final Set<String> READ = Set.of("web", "gum", "masc", "news", "semcor");

  /** One sentence in so many is kept of those that have no name. */
  private static final int WITHOUT_NAMES = 5;

  private final List<Lesson> lessons = new ArrayList<>();

  /**
   * The lessons of the corpora with the entities of their sentences, and those that have only
   * entities.
   */
  public Syllabus(EnglishCorpora corpora, CorpusFolder folder) {
    EntityCorpora names = new EntityCorpora(folder);
    NameLexicon lexicon = new EnglishNames(folder, names.news()).lexicon();
    for (Lesson lesson : corpora.training()) {
      switch (lesson.name()) {
        case "web" -> addWithNames(lesson, names.sentences("ewt", lexicon), Set.of(Entities.LAYER));
        case "gum" ->
            addWithNames(
                lesson,
                names.sentences("gum", lexicon),
                Set.of(Entities.LAYER, Example.OTHER_NAMES));
        default -> lessons.add(lesson);
      }
    }
    Random random = new Random(1);
    for (String corpus : List.of("wikigold", "crossner", "masc", "tweets", "wnut17", "litbank")) {
      lessons.add(
          new Lesson(
              corpus + " names",
              names.sentences(corpus, lexicon).stream()
                  .filter(sentence -> sentence.has(ENTITIES) || random.nextInt(WITHOUT_NAMES) == 0)
                  .toList(),
              Set.of(Entities.LAYER, Example.OTHER_NAMES)));
    }
  }

  private static Map<String, Double> weights(String table) {
    return Arrays.stream(table.strip().split(",\\s+", -1))
        .map(entry -> entry.split("=", -1))
        .collect(toMap(entry -> entry[0], entry -> Double.valueOf(entry[1])));
  }

  private void addWithNames(Lesson lesson, List<PlainSentence> named, Set<String> layers) {
    Twins twins = new Twins(named);
    twins.lend(lesson.sentences(), ENTITIES, NameExample.UNSURE);
    lessons.addAll(lesson.parted(twins::has, layers));
  }

  /** Those of some lessons that the teacher has. */
  public static List<Lesson> forTeacher(List<Lesson> lessons) {
    return weighted(lessons, TEACHER);
  }

  public List<Lesson> forStudent() {
    return weighted(lessons, STUDENT).stream()
        .map(lesson -> READ.contains(lesson.name()) ? lesson.with(Set.of(Example.TEACHER)) : lesson)
        .toList();
  }

  private static List<Lesson> weighted(List<Lesson> lessons, Map<String, Double> weights) {
    return lessons.stream()
        .filter(lesson -> weights.containsKey(lesson.name()))
        .map(lesson -> lesson.weighted(requireNonNull(weights.get(lesson.name()))))
        .toList();
  }
}
