package org.shoalnlp.internal.layer.sense;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;

/** Finds the content words, multiwords and names of a tagged sentence, and their WordNet senses. */
public final class Targets {
  private static final int LONGEST = 5;
  private static final Set<String> AUXILIARIES = Set.of("be", "have", "do");
  private static final Set<String> NEGATIONS = Set.of("not", "n't");

  private Targets() {}

  static List<SenseMark> find(PlainSentence sentence) {
    Context context = new Context(sentence);
    List<SenseMark> marks = new ArrayList<>();
    for (int begin = 0; begin < sentence.size(); ) {
      SenseMark mark = longest(context, begin);
      if (mark != null) {
        marks.add(mark);
      }
      begin = mark == null ? begin + 1 : mark.end();
    }
    return marks;
  }

  private static @Nullable SenseMark longest(Context context, int begin) {
    String[] tags = context.sentence.tags();
    int nameEnd = begin;
    while (nameEnd < tags.length
        && tags[nameEnd].startsWith("NNP")
        && Forms.isCapitalized(context.forms[nameEnd])) {
      nameEnd++;
    }
    String first = context.form(begin, begin + 1);
    String pos = context.classes[begin];
    int furthest = begin;
    for (String base : pos.isEmpty() ? List.of(first) : WordNet.get().bases(first, pos)) {
      furthest = Math.max(furthest, furthestEnd(context, begin, base));
    }
    for (int end = furthest; end > Math.max(begin + 1, nameEnd); end--) {
      String found = multiwordPos(context, begin, end);
      if (!found.isEmpty()) {
        return mark(begin, end, found);
      }
    }
    if (nameEnd > begin) {
      return mark(begin, nameEnd, "n");
    }
    boolean skipped =
        pos.isEmpty()
            || !Character.isLetter(first.charAt(first.length() - 1))
            || NEGATIONS.contains(first)
            || (pos.equals("v") && isAuxiliary(context, begin, first));
    return skipped ? null : mark(begin, begin + 1, pos);
  }

  /** How far a multiword could reach, with the given form as its first word. */
  private static int furthestEnd(Context context, int begin, String first) {
    int end = begin + 1;
    String words = first;
    while (end < Math.min(context.forms.length, begin + LONGEST)
        && WordNet.get().continues(words)) {
      words = words + "_" + context.form(end, ++end);
    }
    return end;
  }

  private static SenseMark mark(int begin, int end, String pos) {
    return new SenseMark(begin, end, "", "", pos, List.of());
  }

  /**
   * Common words often stand together by chance, so those multiwords must be attested in tagged
   * text.
   */
  private static String multiwordPos(Context context, int begin, int end) {
    String form = context.form(begin, end);
    String last = context.sentence.tags()[end - 1];
    if (context.classes[begin].equals("v")) {
      boolean sure = last.equals("RP") || !context.classes[end - 1].isEmpty();
      if (isListed(form, "v", sure ? 0 : 3)
          && !form.matches(
              "(be|is|are|was|were|been|have|has|had|go|going)_(to|on|well|given|got)")) {
        return "v";
      }
    }
    if (context.classes[end - 1].equals("n")
        && !context.classes[begin].isEmpty()
        && isListed(form, "n", 0)) {
      return "n";
    }
    boolean modifies =
        end < context.classes.length
            && context.classes[end].equals("n")
            && !context.classes[end - 1].equals("r");
    return modifies || context.classes[begin].equals("v") ? "" : isListed(form, "r", 3) ? "r" : "";
  }

  private static boolean isListed(String form, String pos, int leastCount) {
    for (String lemma : WordNet.get().lemmas(form, pos)) {
      if (lemma.contains("_") && WordNet.get().meanings(lemma, pos).get(0).count() >= leastCount) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAuxiliary(Context context, int word, String form) {
    String[] tags = context.sentence.tags();
    int next = word + 1;
    while (next < tags.length
        && (tags[next].startsWith("RB") || (next == word + 1 && tags[next].equals("PRP")))) {
      next++;
    }
    return next < tags.length
        && PennTags.isVerb(tags[next])
        && WordNet.get().bases(form, "v").stream().anyMatch(AUXILIARIES::contains);
  }

  /**
   * The senses of the lemma that the mark gives, or else of each lemma its words may be a form of.
   */
  static List<Meaning> meanings(Context context, SenseMark mark) {
    WordNet wordNet = WordNet.get();
    String pos = context.pos(mark);
    List<Meaning> given =
        mark.lemma().isEmpty()
            ? List.of()
            : wordNet.meanings(Forms.lower(mark.lemma()).replace(' ', '_'), pos);
    if (!given.isEmpty()) {
      return given;
    }
    List<List<Meaning>> byLemma = new ArrayList<>();
    for (String lemma : wordNet.lemmas(context.form(mark.begin(), mark.end()), pos)) {
      byLemma.add(wordNet.meanings(lemma, pos));
    }
    if (byLemma.size() == 1) {
      return byLemma.get(0);
    }
    byLemma.sort(Comparator.comparingInt(meanings -> -meanings.get(0).count()));
    return byLemma.stream().flatMap(List::stream).toList();
  }

  static List<Meaning> nounMeanings(Context context, int word) {
    return meanings(context, mark(word, word + 1, "n"));
  }

  /** Whether a noun may be the name of something. */
  static boolean mayBeName(Context context, SenseMark mark) {
    boolean capitalized = false;
    for (int i = mark.begin(); i < mark.end(); i++) {
      capitalized |= Forms.isCapitalized(context.forms[i]);
    }
    return capitalized && mark.lemma().isEmpty() && context.pos(mark).equals("n");
  }

  /** WordNet's first sense for each mark of a sentence, or the empty string: the usual baseline. */
  public static List<String> firstSenses(PlainSentence sentence) {
    Context context = new Context(sentence);
    return sentence.senses().stream()
        .map(mark -> meanings(context, mark).stream().findFirst().map(Meaning::key).orElse(""))
        .toList();
  }
}
