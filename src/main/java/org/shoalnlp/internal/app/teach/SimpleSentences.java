package org.shoalnlp.internal.app.teach;

import static org.shoalnlp.internal.layer.dependency.Dependencies.ARCS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.internal.layer.lemma.Morphology;
import org.shoalnlp.internal.text.Arcs;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * Cuts short, tagged sentences out of parsed ones, as statements and as questions. Edited text has
 * few of those, and it is there that a tagger takes a verb for a noun or a participle.
 */
final class SimpleSentences {
  /** In words. */
  private static final int LONGEST_PHRASE = 6;

  private static final int ONE_QUESTION_IN = 6;
  private static final Set<String> COMPLEMENTS = Set.of("obj", "iobj", "compound:prt", "advmod");
  private static final Set<String> CLAUSES = Set.of("ccomp", "xcomp");
  private static final Set<String> SINGULAR = Set.of("he", "she", "it");
  private static final List<String> QUESTION_WORDS = List.of("why", "when", "where", "how");

  private record Word(String form, String tag) {}

  private final PlainSentence source;
  private final Arcs arcs;
  private final Random random;

  private SimpleSentences(PlainSentence source, Random random) {
    this.source = source;
    this.random = random;
    arcs = source.get(ARCS);
  }

  static Stream<PlainSentence> of(Stream<PlainSentence> parsed) {
    Random random = new Random(1);
    return parsed.flatMap(
        sentence -> {
          SimpleSentences cutting = new SimpleSentences(sentence, random);
          return IntStream.range(0, sentence.size())
              .filter(cutting::isSubject)
              .mapToObj(cutting::around);
        });
  }

  private boolean isSubject(int word) {
    int verb = arcs.heads()[word];
    return arcs.relations()[word].equals("nsubj")
        && verb > word
        && source.tags()[word].matches("NN.*|PRP")
        && PennTags.isVerb(source.tags()[verb])
        && !Set.of("be", "have", "do").contains(lemma(verb))
        && !phrase(word).isEmpty()
        && dependents(verb)
            .noneMatch(
                other ->
                    CLAUSES.contains(arcs.relations()[other])
                        || (arcs.relations()[other].equals("obj")
                            && (other < verb || phrase(other).isEmpty())));
  }

  private PlainSentence around(int subject) {
    int verb = arcs.heads()[subject];
    boolean singular = isSingular(subject);
    boolean asks = random.nextInt(ONE_QUESTION_IN) == 0;
    List<Word> words = new ArrayList<>();
    if (asks) {
      if (random.nextBoolean()) {
        words.add(new Word(QUESTION_WORDS.get(random.nextInt(QUESTION_WORDS.size())), "WRB"));
      }
      words.add(random.nextBoolean() ? new Word("did", "VBD") : present("do", singular));
    }
    words.addAll(phrase(subject));
    words.add(asks ? new Word(lemma(verb), "VB") : finite(verb, singular));
    dependents(verb)
        .filter(word -> word > verb)
        .filter(
            word ->
                COMPLEMENTS.contains(arcs.relations()[word])
                    || arcs.relations()[word].startsWith("obl"))
        .forEach(word -> words.addAll(phrase(word)));
    words.add(new Word(asks ? "?" : ".", "."));
    words.set(0, new Word(Forms.capitalized(words.get(0).form), words.get(0).tag));
    return PlainSentence.tagged(
        words.stream().map(Word::form).toList(), words.stream().map(Word::tag).toList());
  }

  private boolean isSingular(int subject) {
    return (source.tags()[subject].matches("NNP?")
            || SINGULAR.contains(Forms.lower(source.words()[subject])))
        && dependents(subject).noneMatch(word -> arcs.relations()[word].equals("conj"));
  }

  private Word finite(int verb, boolean singular) {
    String form = Forms.lower(source.words()[verb]);
    boolean fitsPast =
        source.tags()[verb].equals("VBD")
            || (source.tags()[verb].equals("VBN") && form.endsWith("ed"));
    return fitsPast && random.nextBoolean()
        ? new Word(form, "VBD")
        : present(lemma(verb), singular);
  }

  private static Word present(String lemma, boolean singular) {
    return singular ? new Word(Forms.withS(lemma), "VBZ") : new Word(lemma, "VBP");
  }

  private String lemma(int verb) {
    return Forms.lower(Morphology.lemma(source.words()[verb], source.tags()[verb]));
  }

  private IntStream dependents(int head) {
    return IntStream.range(0, source.size()).filter(word -> arcs.heads()[word] == head);
  }

  private IntStream below(int head) {
    return IntStream.concat(IntStream.of(head), dependents(head).flatMap(this::below));
  }

  /** The words of a short phrase without verbs or punctuation, and none for any other. */
  private List<Word> phrase(int head) {
    List<Word> words = below(head).sorted().mapToObj(this::word).toList();
    return words.size() <= LONGEST_PHRASE
            && words.stream().allMatch(word -> word.tag.matches("[^V\\W].*"))
        ? words
        : List.of();
  }

  /** The first word loses its capital, unless it is a name. */
  private Word word(int at) {
    String form = source.words()[at];
    String tag = source.tags()[at];
    return new Word(
        at > 0 || tag.startsWith("NNP") || form.equals("I") ? form : Forms.lower(form), tag);
  }
}
