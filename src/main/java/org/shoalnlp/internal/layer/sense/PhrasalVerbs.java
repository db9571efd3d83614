package org.shoalnlp.internal.layer.sense;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.shoalnlp.internal.layer.lemma.Morphology;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.SenseMark;

/** Tells a phrasal verb from a verb that only happens to stand before a preposition. */
final class PhrasalVerbs {
  /** An object is no longer than this. */
  private static final int LONGEST = 5;

  private static final Pattern CHANCE_MULTIWORD =
      Pattern.compile("(be|is|are|was|were|been|have|has|had|go|going)_(to|on|well|given|got)");
  private static final Set<String> PARTICLES =
      Set.of("off", "up", "down", "out", "away", "back", "on", "in", "over");
  private static final Predicate<String> IN_OBJECT = PennTags.matching("DT|PRP.?|NN.*|JJ|CD|POS");

  /** Verbs of being somewhere or going somewhere, and the prepositions that say where. */
  private static final Set<String> SPATIAL_VERBS =
      words(
          """
          climb come crawl drive fall float fly go hang jump kneel lean lie live look move pass rest ride roll run sail settle sit sleep slide
          slip stand stay step swim travel wait walk wander
          """);

  private static final Set<String> SPATIAL_PREPOSITIONS =
      words("about across along around behind by down in into off on over round through under up");

  /** WordNet's categories of nouns: artifact, body, location, object, plant, substance. */
  private static final Set<Integer> PLACES = Set.of(6, 8, 15, 17, 20, 27);

  private static final int TIME = 28;

  /** WordNet's frames in which a verb has neither an object nor any other noun after it. */
  private static final Set<Integer> INTRANSITIVE = Set.of(1, 2, 3, 23);

  private PhrasalVerbs() {}

  private static Set<String> words(String list) {
    return Set.of(list.strip().split("\\s+", -1));
  }

  /** Whether words that WordNet lists as one verb are not meant as one. */
  static boolean isChance(Context context, int begin, int end) {
    return CHANCE_MULTIWORD.matcher(context.form(begin, end)).matches()
        || (end - begin == 2 && isLiteral(context, begin));
  }

  /** "Stood by the door" and "ran into the room" say where, unlike "ran into a friend". */
  private static boolean isLiteral(Context context, int verb) {
    String[] tags = context.sentence.tags();
    String preposition = context.form(verb + 1, verb + 2);
    int head = head(tags, verb + 2);
    if (head < 0 || !(SPATIAL_PREPOSITIONS.contains(preposition) || preposition.equals("for"))) {
      return false;
    }
    String lemma = Morphology.lemma(context.forms[verb], tags[verb]);
    boolean isSpatial = SPATIAL_VERBS.contains(lemma);
    boolean isPreposition = tags[verb + 1].equals("IN");
    int category =
        Targets.nounMeanings(context, head).stream()
            .findFirst()
            .map(meaning -> WordNet.get().synset(meaning.synset()).category())
            .orElse(-1);
    if (category == TIME) {
      // After a particle a time is no object, as in "came in this morning".
      return isPreposition && (isSpatial || tags[head].startsWith("NNP"));
    }
    return (isSpatial && PLACES.contains(category) && SPATIAL_PREPOSITIONS.contains(preposition))
        || (isPreposition && takesNoObject(lemma + "_" + preposition));
  }

  /** The last noun of the phrase that starts at a word, or -1 if none starts there. */
  private static int head(String[] tags, int begin) {
    int head = -1;
    for (int word = begin;
        word < Math.min(tags.length, begin + LONGEST)
            && IN_OBJECT.test(tags[word])
            && !(head >= 0 && (tags[word].equals("DT") || tags[word].startsWith("PRP")));
        word++) {
      head = tags[word].startsWith("NN") ? word : head;
    }
    return head;
  }

  private static boolean takesNoObject(String verb) {
    return WordNet.get().meanings(verb, "v").stream()
        .flatMapToInt(meaning -> Arrays.stream(WordNet.get().synset(meaning.synset()).frames()))
        .allMatch(INTRANSITIVE::contains);
  }

  /** The senses of "put off" for the verb of "put the meeting off". */
  static List<Meaning> aroundObject(Context context, SenseMark mark) {
    String[] tags = context.sentence.tags();
    int particle = mark.end();
    while (particle < Math.min(tags.length, mark.end() + LONGEST)
        && IN_OBJECT.test(tags[particle])) {
      particle++;
    }
    // Taggers often take a particle at the end of a clause for an adverb or a preposition.
    boolean closes = particle + 1 >= tags.length || PennTags.isPunctuation(tags[particle + 1]);
    if (mark.end() - mark.begin() > 1
        || particle == mark.end()
        || particle == tags.length
        || !(tags[particle].equals("RP")
            || (closes && PARTICLES.contains(context.forms[particle])))) {
      return List.of();
    }
    return WordNet.get()
        .meanings(
            Morphology.lemma(context.forms[mark.begin()], tags[mark.begin()])
                + "_"
                + context.form(particle, particle + 1),
            "v");
  }
}
