package org.shoalnlp.internal.app.finetune;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;
import static org.shoalnlp.internal.text.PlainSentence.UNIVERSAL_TAGS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.app.corpora.Copies;
import org.shoalnlp.internal.app.corpora.Lesson;
import org.shoalnlp.internal.layer.accurate.EncoderWords;
import org.shoalnlp.internal.layer.accurate.Entries;
import org.shoalnlp.internal.layer.pos.NewsConventions;
import org.shoalnlp.internal.layer.role.TreeClues;
import org.shoalnlp.internal.layer.sense.SenseOptions;
import org.shoalnlp.internal.layer.tree.Parsing;
import org.shoalnlp.internal.layer.tree.Tree;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.SenseMark;
import org.shoalnlp.internal.text.Spans;
import org.shoalnlp.internal.text.TagScheme;

/** Turns lessons into the lines that the fine-tuning tool learns from. */
final class Examples {
  /** The share of a sentence's showings that go to a copy in other letters or punctuation. */
  private static final double COPIED = 0.2;

  /** Sentences this near each other are taken to be of one text. */
  private static final int SAME_TEXT = 60;

  private static final Set<String> PHRASES =
      Set.of(
          "ADJP ADVP CONJP FRAG INTJ LST NAC NML NP NX PP PRN PRT QP RRC S SBAR SBARQ SINV SQ UCP VP WHADJP WHADVP WHNP WHPP X"
              .split(" ", -1));

  private final Entries entries;
  private final Random random = new Random(1);

  Examples(Entries entries) {
    this.entries = entries;
  }

  /** Each sentence, and right after it a copy. Half of those with hyphens have them joined. */
  Stream<Map<String, Object>> training(Lesson lesson) {
    return IntStream.range(0, lesson.sentences().size())
        .boxed()
        .flatMap(
            number -> {
              PlainSentence given = lesson.sentences().get(number);
              PlainSentence sentence =
                  random.nextBoolean()
                      ? Copies.withWholeHyphens(given)
                      : NewsConventions.retag(given);
              if (sentence.size() == 0) {
                return Stream.empty();
              }
              Map<String, Integer> nearby = sensesAround(lesson.sentences(), number);
              // Senses are looked up by their capitals, which a copy would falsify.
              double copied = sentence.get(SENSES).isEmpty() ? COPIED : COPIED / 2;
              return Stream.of(
                      example(lesson, sentence, lesson.weight() * (1 - copied), nearby),
                      example(
                          lesson, Copies.any(sentence, random), lesson.weight() * copied, nearby))
                  .filter(
                      line ->
                          lesson.layers().contains("pos")
                              || !line.getOrDefault("choices", "").equals(List.of())
                              || Stream.of("chunks", "clauses", "phrases", "frames")
                                  .anyMatch(line::containsKey));
            });
  }

  Stream<Map<String, Object>> development(Lesson lesson) {
    return lesson.sentences().stream()
        .map(NewsConventions::retag)
        .filter(sentence -> sentence.size() > 0)
        .map(sentence -> example(lesson, sentence, 1, Map.of()));
  }

  /** WordNet's counts were taken from SemCor, and must not tell a text its own answers. */
  private static Map<String, Integer> sensesAround(List<PlainSentence> sentences, int number) {
    Map<String, Integer> counts = new HashMap<>();
    for (PlainSentence near :
        sentences.subList(
            Math.max(0, number - SAME_TEXT), Math.min(sentences.size(), number + SAME_TEXT))) {
      near.get(SENSES)
          .forEach(mark -> mark.keys().forEach(key -> counts.merge(key, 1, Integer::sum)));
    }
    return counts;
  }

  private Map<String, Object> example(
      Lesson lesson, PlainSentence sentence, double weight, Map<String, Integer> nearby) {
    EncoderWords words = EncoderWords.of(sentence.words());
    Set<String> layers = lesson.layers();
    Map<String, Object> line = new LinkedHashMap<>();
    line.put("source", lesson.name());
    line.put("weight", weight);
    line.put("words", List.of(words.spellings()));
    line.put("shapes", words.shapes());
    line.put(
        "tags",
        List.of(layers.contains("pos") ? Forms.tags(sentence.tags()) : wordClasses(sentence)));
    if (layers.contains("chunk")) {
      line.put("chunks", List.of(TagScheme.BIOES.encode(sentence.get(CHUNKS), sentence.size())));
    }
    if (layers.contains("clause")) {
      line.put("clauses", spans(sentence.get(CLAUSES)));
    }
    if (layers.contains("tree")) {
      line.put("phrases", spans(chains(sentence.get(Parsing.PHRASES))));
    }
    if (layers.contains(Lesson.PREDICATES)) {
      line.put(
          "predicates",
          sentence.get(FRAMES).stream()
              .filter(frame -> frame.isMainVerb(sentence))
              .map(Frame::word)
              .toList());
    }
    List<Map<String, Object>> choices = new ArrayList<>();
    if (layers.contains("role")) {
      line.put("frames", frames(sentence));
      addRolesets(sentence, choices);
    }
    if (layers.contains("sense")) {
      addSenses(sentence, layers.contains(Lesson.SENSE_FREQUENCIES), nearby, choices);
    }
    line.put("choices", choices);
    return line;
  }

  /** Without tags, a sense or a frame still says whether a word is a verb. */
  private static String[] wordClasses(PlainSentence sentence) {
    String[] classes = new String[sentence.size()];
    Arrays.fill(classes, "");
    for (SenseMark mark : sentence.get(SENSES)) {
      if (mark.pos().equals("v")) {
        classes[mark.begin()] = "<verb>";
      } else if (mark.pos().equals("n") && mark.end() - mark.begin() == 1) {
        classes[mark.begin()] = "<noun>";
      }
    }
    sentence.get(FRAMES).stream()
        .filter(frame -> sentence.get(UNIVERSAL_TAGS)[frame.word()].equals("VERB"))
        .forEach(frame -> classes[frame.word()] = "<verb>");
    return classes;
  }

  private static List<List<Object>> spans(List<Span> spans) {
    return spans.stream()
        .map(span -> List.<Object>of(span.begin(), span.end(), span.label()))
        .toList();
  }

  /** Phrases over the same words become one, with a label such as {@code S+VP}. */
  private static List<Span> chains(List<Span> phrases) {
    List<Span> chains = new ArrayList<>();
    for (Span phrase : phrases) {
      String label = Tree.category(phrase.label());
      Span last = chains.isEmpty() ? null : chains.get(chains.size() - 1);
      if (!PHRASES.contains(label)) {
        continue;
      }
      if (last != null && last.begin() == phrase.begin() && last.end() == phrase.end()) {
        chains.set(
            chains.size() - 1, new Span(last.begin(), last.end(), last.label() + "+" + label));
      } else {
        chains.add(new Span(phrase.begin(), phrase.end(), label));
      }
    }
    return chains;
  }

  private List<Map<String, Object>> frames(PlainSentence sentence) {
    Tree tree = sentence.get(Parsing.PHRASES).isEmpty() ? null : Tree.of(sentence);
    return sentence.get(FRAMES).stream()
        .map(
            frame ->
                Map.<String, Object>of(
                    "word", frame.word(),
                    "roleset", entries.rolesetNumber(frame.roleset()),
                    "main", frame.isMainVerb(sentence),
                    "roles",
                        List.of(
                            TagScheme.IOB2.encode(Spans.flat(withVerb(frame)), sentence.size())),
                    "clues", tree == null ? new int[0] : TreeClues.of(tree, frame.word())))
        .toList();
  }

  private static List<Span> withVerb(Frame frame) {
    List<Span> spans = new ArrayList<>(frame.arguments());
    spans.add(new Span(frame.word(), frame.word() + 1, "V"));
    return spans;
  }

  private void addRolesets(PlainSentence sentence, List<Map<String, Object>> choices) {
    String[] forms = Arrays.stream(sentence.words()).map(Forms::lower).toArray(String[]::new);
    for (Frame frame : sentence.get(FRAMES)) {
      List<String> options =
          entries.rolesetsOf(
              frame.lemma(), forms, frame.word(), sentence.anyTag(frame.word()).startsWith("V"));
      if (options.size() > 1 && options.contains(frame.roleset())) {
        choices.add(
            choice(
                "roleset",
                frame.word(),
                frame.word() + 1,
                options.stream().map(entries::ofRoleset).toList(),
                Collections.nCopies(options.size(), 0.0),
                List.of(options.indexOf(frame.roleset()))));
      }
    }
  }

  private void addSenses(
      PlainSentence sentence,
      boolean withPriors,
      Map<String, Integer> nearby,
      List<Map<String, Object>> choices) {
    Iterator<SenseOptions> each = SenseOptions.of(sentence).iterator();
    for (SenseMark mark : sentence.get(SENSES)) {
      SenseOptions options = each.next();
      List<Meaning> meanings = options.meanings();
      List<Integer> right = new ArrayList<>();
      List<Double> priors = new ArrayList<>();
      for (Meaning meaning : meanings) {
        if (mark.keys().contains(meaning.key())) {
          right.add(priors.size());
        }
        int count = Math.max(0, meaning.count() - nearby.getOrDefault(meaning.key(), 0));
        priors.add(
            withPriors && priors.size() < options.own()
                ? Math.round(100 * Entries.prior(count)) / 100.0
                : 0);
      }
      if (meanings.size() > 1 && !right.isEmpty()) {
        choices.add(
            choice(
                "sense",
                mark.begin(),
                mark.end(),
                meanings.stream().map(meaning -> entries.ofSynset(meaning.synset())).toList(),
                priors,
                right));
      }
    }
  }

  private static Map<String, Object> choice(
      String kind,
      int begin,
      int end,
      List<Integer> options,
      List<Double> priors,
      List<Integer> right) {
    return Map.of(
        "kind", kind, "begin", begin, "end", end, "entries", options, "priors", priors, "right",
        right);
  }
}
