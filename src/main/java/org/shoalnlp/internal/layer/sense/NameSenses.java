package org.shoalnlp.internal.layer.sense;

import static java.util.Objects.requireNonNull;
import static org.shoalnlp.internal.layer.entity.Entities.ENTITIES;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.entity.Entities;
import org.shoalnlp.internal.layer.entity.NameKinds;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

/** Makes the sense of a name agree with its entity, whichever model has chosen it. */
public final class NameSenses {
  /** What SemCor calls a name of each kind that it gives no sense of its own. */
  private static final Map<String, String> CLASSES =
      Map.of(
          Entities.PERSON, "person", Entities.ORGANIZATION, "group", Entities.LOCATION, "location");

  /** The years of a life, which WordNet gives for people but not for figures of legend. */
  private static final Pattern YEARS = Pattern.compile("\\([^()]*\\d{2,4}[^()]*\\)");

  /** By the last word of each full name of a person, in lower case, the sense that it got. */
  private final Map<String, Meaning> bySurname = new HashMap<>();

  private NameSenses() {}

  /** Whether a document has entities that say something about senses. */
  public static boolean hasNames(List<PlainSentence> document) {
    return document.stream().anyMatch(sentence -> !names(sentence).isEmpty());
  }

  /** The persons, organizations and places of a sentence. */
  static List<Span> names(PlainSentence sentence) {
    return sentence.has(ENTITIES)
        ? sentence.get(ENTITIES).stream()
            .filter(entity -> CLASSES.containsKey(Entities.standard(entity.label())))
            .filter(entity -> !isAdjective(sentence, entity))
            .toList()
        : List.of();
  }

  /** "Republican" in "Republican voters" keeps its sense as an adjective, whatever its label. */
  private static boolean isAdjective(PlainSentence sentence, Span entity) {
    return entity.end() - entity.begin() == 1
        && sentence.tags()[entity.begin()].equals("JJ")
        && !WordNet.get().meanings(Forms.lower(sentence.words()[entity.begin()]), "a").isEmpty();
  }

  /** Corrects the WordNet senses of a document whose words the model has picked itself. */
  public static void agree(List<PlainSentence> document) {
    NameSenses names = new NameSenses();
    for (PlainSentence sentence : document) {
      if (sentence.has(ENTITIES)) {
        Context context = new Context(sentence);
        sentence.get(SENSES).replaceAll(mark -> names.agreeing(context, mark));
      }
    }
  }

  private SenseMark agreeing(Context context, SenseMark mark) {
    Span entity =
        context.sentence.get(ENTITIES).stream()
            .filter(each -> each.begin() == mark.begin() && each.end() == mark.end())
            .findFirst()
            .orElse(null);
    if (!mark.pos().equals("n")
        || mark.keys().stream().anyMatch(key -> WordNet.posOf(key).isEmpty())) {
      return mark;
    } else if (entity == null) {
      return isTitle(context, mark) ? title(context, mark) : mark;
    }
    String label = Entities.standard(entity.label());
    Meaning chosen = mark.keys().stream().findFirst().flatMap(WordNet.get()::meaning).orElse(null);
    List<Meaning> fitting = fitting(context, mark, label);
    double confidence = context.sentence.get(ENTITIES.confidences()).getOrDefault(entity, 1.0);
    if (!CLASSES.containsKey(label)) {
      // A product, a work or a month is no person, group or place.
      boolean wrong = !label.isEmpty() && chosen != null && SenseCandidates.isNameClass(chosen);
      return !wrong
          ? mark
          : mark.with(
              fitting.stream()
                  .limit(1)
                  .map(first -> WordNet.get().describe(first, confidence / fitting.size()))
                  .toList());
    }
    if (label.equals(Entities.PERSON) && chosen != null && isKindOfPerson(context, mark, chosen)) {
      return mark;
    }
    Meaning general = WordNet.get().meanings(requireNonNull(CLASSES.get(label)), "n").get(0);
    Meaning meaning =
        fitting.contains(chosen)
            ? requireNonNull(chosen)
            : fitting.isEmpty() ? general : fitting.get(0);
    if (label.equals(Entities.PERSON)) {
      meaning =
          person(
              context,
              mark,
              meaning.equals(chosen) || isFamous(context, mark, fitting) ? meaning : general);
    }
    return meaning.equals(chosen)
        ? mark
        : mark.with(
            List.of(
                WordNet.get()
                    .describe(
                        meaning, confidence / (fitting.contains(meaning) ? fitting.size() : 1))));
  }

  private static boolean isTitle(Context context, SenseMark mark) {
    return names(context.sentence).stream()
        .anyMatch(
            name ->
                name.begin() == mark.end()
                    && Entities.standard(name.label()).equals(Entities.PERSON));
  }

  /** "Mr." and "Governor" are no names of their own, so they get one of their own senses. */
  private static SenseMark title(Context context, SenseMark mark) {
    WordNet wordNet = WordNet.get();
    String form = context.form(mark.begin(), mark.end());
    List<Meaning> own =
        Stream.of(form.replace(".", ""), form)
            .distinct()
            .flatMap(lemma -> wordNet.meanings(lemma, "n").stream())
            .filter(meaning -> NameKinds.isTitle(wordNet.synset(meaning.synset())))
            .toList();
    boolean takenForName =
        mark.keys().stream()
            .flatMap(key -> wordNet.meaning(key).stream())
            .anyMatch(SenseCandidates::isNameClass);
    return takenForName && !own.isEmpty()
        ? mark.with(List.of(wordNet.describe(own.get(0), 1.0 / own.size())))
        : mark;
  }

  /** A common noun for people, such as "Farmers", already agrees with the label. */
  private static boolean isKindOfPerson(Context context, SenseMark mark, Meaning chosen) {
    return context.sentence.tags()[mark.end() - 1].matches("NNP?S")
        && NameKinds.isKindOfPerson(WordNet.get().synset(chosen.synset()));
  }

  /** The senses in which WordNet knows these words as a name with this label. */
  private static List<Meaning> fitting(Context context, SenseMark mark, String label) {
    String form = context.form(mark.begin(), mark.end()).replace("_-_", "-").replace("_'", "'");
    return Stream.of(form, form.replaceFirst("^the_", ""), form + ".", form.replace(".", ""))
        .distinct()
        .flatMap(lemma -> WordNet.get().meanings(lemma, "n").stream())
        .filter(NameKinds::isProper)
        .filter(meaning -> NameKinds.label(WordNet.get().synset(meaning.synset())).equals(label))
        .toList();
  }

  /** Most people called Cook or Mary are not the one that WordNet has, but "Einstein" is. */
  private static boolean isFamous(Context context, SenseMark mark, List<Meaning> fitting) {
    return mark.end() - mark.begin() > 1
        || (fitting.size() == 1
            && WordNet.get().meanings(context.form(mark.begin(), mark.end()), "n").stream()
                .noneMatch(meaning -> meaning.count() > 0 && !NameKinds.isProper(meaning))
            && YEARS.matcher(WordNet.get().synset(fitting.get(0).synset()).gloss()).find());
  }

  /** A surname on its own is whoever had it last in the document. */
  private Meaning person(Context context, SenseMark mark, Meaning own) {
    String surname = context.form(mark.end() - 1, mark.end());
    if (mark.end() - mark.begin() > 1) {
      bySurname.put(surname, own);
      return own;
    }
    Meaning earlier = bySurname.getOrDefault(surname, own);
    return WordNet.get().meanings(surname, "n").stream()
        .filter(meaning -> meaning.synset() == earlier.synset())
        .findFirst()
        .orElse(earlier);
  }
}
