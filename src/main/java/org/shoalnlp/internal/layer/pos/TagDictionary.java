package org.shoalnlp.internal.layer.pos;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * A class for each word, which says what tags it may have: those that a large corpus gives it, and
 * those that WordNet allows. So a rare word behaves like the common ones of its class, and the
 * tagger can see whether the rest of a sentence has a verb.
 */
final class TagDictionary {
  /** A rarer word is known by WordNet alone, as a new one will be. */
  private static final int LEAST_COUNT = 6;

  private static final double LEAST_SHARE = 0.04;
  private static final String UNKNOWN = "?";
  private static final Set<String> FINITE = Set.of("VBD", "VBP", "VBZ", "MD");

  /** The words that decide the form of the next verb, by what they are a form of. */
  private static final Map<String, String> HELPERS =
      Map.of(
          "be", "am is are was were be been being 'm 're",
          "have", "have has had having 've",
          "do", "do does did",
          "let", "let make makes made help helps helped please",
          "'s", "'s",
          "to", "to");

  private static final String[] VERB_CONTEXTS = {
    "00", "01", "02", "10", "11", "12", "20", "21", "22"
  };

  private final KeyIndex words;
  private final int[] classOf;

  /**
   * A class lists the tags that were seen, the commonest first, and after a "~" those of WordNet.
   */
  private final List<String> classes;

  /** By class: 2 if its words are mostly finite verbs, 1 if they may be, and else 0. */
  private final int[] finiteness;

  /** By class, what its words leave to the words after them, or the empty string. */
  private final String[] governing;

  private TagDictionary(KeyIndex words, int[] classOf, List<String> classes) {
    this.words = words;
    this.classOf = classOf;
    this.classes = classes;
    finiteness = classes.stream().mapToInt(TagDictionary::finiteness).toArray();
    governing = classes.stream().map(TagDictionary::governing).toArray(String[]::new);
  }

  private static int finiteness(String wordClass) {
    List<String> tags = List.of(wordClass.split("[ ~]", -1));
    if (FINITE.contains(tags.get(0)) || wordClass.matches("VB VBP.*")) {
      return 2;
    }
    return tags.stream().anyMatch(FINITE::contains) ? 1 : 0;
  }

  private static String governing(String wordClass) {
    int helper = wordClass.indexOf('=');
    String first = wordClass.split("[ ~]", -1)[0];
    return helper >= 0
        ? wordClass.substring(helper)
        : first.matches("VB.?|MD|W.*|``|:") ? first : "";
  }

  static TagDictionary of(List<PlainSentence> sentences) {
    Map<String, Map<String, Integer>> counts = new TreeMap<>();
    wordNetForms().forEach(form -> counts.put(form, new TreeMap<>()));
    for (PlainSentence sentence : sentences) {
      String[] forms = Forms.words(sentence.words());
      String[] tags = Forms.tags(sentence.tags());
      for (int i = 0; i < forms.length; i++) {
        counts
            .computeIfAbsent(Forms.lower(forms[i]), form -> new TreeMap<>())
            .merge(tags[i], 1, Integer::sum);
      }
    }
    Map<String, String> helpers = new HashMap<>();
    HELPERS.forEach(
        (name, forms) ->
            Arrays.stream(forms.split(" ", -1)).forEach(form -> helpers.put(form, " =" + name)));
    KeyIndex words = new KeyIndex();
    IntList classOf = new IntList();
    Alphabet classes = new Alphabet();
    classOf.add(classes.add(UNKNOWN));
    counts.forEach(
        (form, own) -> {
          String wordClass = describe(form, own);
          if (!wordClass.isEmpty() && words.add(key(form)) == classOf.size()) {
            classOf.add(classes.add(wordClass + helpers.getOrDefault(form, "")));
          }
        });
    return new TagDictionary(words, classOf.toArray(), classes.names());
  }

  /** WordNet's verbs with their regular endings, and its adjectives. Nouns go by their look. */
  private static Stream<String> wordNetForms() {
    WordNet wordNet = WordNet.get();
    return IntStream.range(wordNet.nouns(), wordNet.size())
        .mapToObj(wordNet::parse)
        .flatMap(
            synset ->
                synset.words().stream()
                    .filter(word -> word.chars().allMatch(Character::isLowerCase))
                    .flatMap(
                        word ->
                            synset.pos() == 'v'
                                ? Stream.of(word, Forms.withS(word))
                                : Stream.of(word)));
  }

  private static String describe(String form, Map<String, Integer> counts) {
    int total = counts.values().stream().mapToInt(count -> count).sum();
    List<String> seen =
        counts.entrySet().stream()
            .filter(
                tag -> total >= LEAST_COUNT && tag.getValue() >= Math.max(2, LEAST_SHARE * total))
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .limit(3)
            .toList();
    List<String> others = allowed(form).filter(tag -> !seen.contains(tag)).toList();
    boolean closed = !seen.isEmpty() && PennTags.openClass(seen.get(0)).isEmpty();
    String listed =
        Stream.concat(seen.stream().limit(1), seen.stream().skip(1).sorted()).collect(joining(" "));
    return others.isEmpty() || closed ? listed : listed + "~" + String.join(" ", others);
  }

  private static Stream<String> allowed(String form) {
    WordNet wordNet = WordNet.get();
    List<String> tags = new ArrayList<>();
    for (String pos : List.of("n", "v", "a", "r")) {
      for (String lemma : wordNet.lemmas(form, pos)) {
        boolean base = lemma.equals(form);
        tags.add(
            switch (pos) {
              case "n" -> base ? "NN" : "NNS";
              case "v" ->
                  base ? "VBP" : form.endsWith("s") ? "VBZ" : form.endsWith("ing") ? "VBG" : "VBD";
              case "a" -> base ? "JJ" : "JJR";
              default -> "RB";
            });
      }
    }
    return tags.stream().distinct();
  }

  private static long key(String word) {
    return Hashes.mix(Hashes.lower(word), 0);
  }

  /**
   * The words, and three columns beside them: their classes; how surely there is a finite verb to
   * the left and to the right; and the nearest word to the left that governs a verb's form.
   */
  String[][] columns(String[] forms) {
    int length = forms.length;
    long[] keys = new long[length];
    Arrays.setAll(keys, i -> key(forms[i]));
    int[] ids = new int[length];
    words.findAll(keys, length, ids);
    int[] right = new int[length + 1];
    for (int i = length - 1; i >= 0; i--) {
      ids[i] = classOf[ids[i]];
      right[i] = Math.max(right[i + 1], finiteness[ids[i]]);
    }
    String[][] columns = {forms, new String[length], new String[length], new String[length]};
    String governor = UNKNOWN;
    for (int i = 0, left = 0; i < length; i++) {
      columns[1][i] = classes.get(ids[i]);
      columns[2][i] = VERB_CONTEXTS[3 * left + right[i + 1]];
      columns[3][i] = governor;
      left = Math.max(left, finiteness[ids[i]]);
      governor = governing[ids[i]].isEmpty() ? governor : governing[ids[i]];
    }
    return columns;
  }

  void write(ModelOutput out) {
    words.write(out);
    out.ints(classOf).strings(classes);
  }

  static TagDictionary read(ModelInput in) {
    KeyIndex words = KeyIndex.read(in);
    int[] classOf = in.ints();
    List<String> classes = in.strings();
    in.require(
        classOf.length == words.size() + 1
            && Arrays.stream(classOf).allMatch(id -> id >= 0 && id < classes.size()));
    return new TagDictionary(words, classOf, classes);
  }
}
