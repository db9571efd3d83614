package org.shoalnlp.internal.layer.role;

import static org.shoalnlp.internal.layer.role.Roles.FRAMES;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.shoalnlp.internal.layer.lemma.Morphology;
import org.shoalnlp.internal.layer.tree.Words;
import org.shoalnlp.internal.layer.wordnet.Synset;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.IntList;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * Verb lemmas, and a broad class for nouns and verbs. They are taken from WordNet and the corpus in
 * training.
 */
record Lexicon(Map<String, String> irregular, KeyIndex known, int[] classes) {

  private static final List<String> NOUN_ENDINGS = List.of("s>", "es>", "ies>y");

  static Lexicon empty() {
    return new Lexicon(Map.of(), new KeyIndex(), new int[1]);
  }

  static Lexicon fromWordNet() {
    WordNet wordNet = WordNet.get();
    KeyIndex known = new KeyIndex();
    IntList classes = new IntList();
    classes.add(0);
    for (int id = 0; id < wordNet.size(); id++) {
      Synset synset = wordNet.parse(id);
      String pos = String.valueOf(synset.pos());
      for (String word : pos.matches("[nv]") ? synset.words() : List.<String>of()) {
        if (word.chars().allMatch(Character::isLowerCase)
            && known.add(key(word, pos)) == classes.size()) {
          classes.add(1 + wordNet.synset(wordNet.meanings(word, pos).get(0).synset()).category());
        }
      }
    }
    return new Lexicon(wordNet.irregularVerbs(), known, classes.toArray());
  }

  /** Adds the lemma that a corpus most often gives each verb form. */
  Lexicon withVerbsOf(List<PlainSentence> sentences) {
    Map<String, String> lemmaOf = new TreeMap<>(irregular);
    Map<String, Map<String, Integer>> seen = new TreeMap<>();
    for (PlainSentence sentence : sentences) {
      String[] forms = Forms.words(sentence.words());
      sentence.get(FRAMES).stream()
          .filter(
              frame -> PennTags.isVerb(sentence.tags()[frame.word()]) && !frame.lemma().isEmpty())
          .forEach(
              frame ->
                  seen.computeIfAbsent(Forms.lower(forms[frame.word()]), form -> new TreeMap<>())
                      .merge(frame.lemma(), 1, Integer::sum));
    }
    seen.forEach(
        (form, lemmas) ->
            lemmaOf.put(
                form, Collections.max(lemmas.entrySet(), Map.Entry.comparingByValue()).getKey()));
    return new Lexicon(lemmaOf, known, classes);
  }

  private static long key(String word, String pos) {
    return Hashes.mix(Hashes.of(word), pos.charAt(0));
  }

  /** The noun classes were learned with these few rules, so they do not follow the lemmatizer. */
  private String singular(String form) {
    for (String rule : NOUN_ENDINGS) {
      int length = rule.indexOf('>');
      if (form.regionMatches(form.length() - length, rule, 0, length)) {
        String base = form.substring(0, form.length() - length) + rule.substring(length + 1);
        if (known.find(key(base, "n")) != 0) {
          return base;
        }
      }
    }
    return form;
  }

  /**
   * The lemmatizer's answer, unless only the corpus's lemma for the form is among those that have
   * rolesets. A model trained without WordNet may be for another language, and goes by its corpus.
   */
  String verbLemma(String form, String tag, Set<String> withRolesets) {
    String listed = irregular.get(form);
    if (known.size() == 0) {
      return listed != null ? listed : form.replaceFirst("(?<=\\p{L}{3})(ing|ed|(?<!s)s)$", "");
    }
    String lemma = Morphology.lemma(form, tag);
    return listed != null
            && !withRolesets.contains(lemma)
            && withRolesets.contains(listed)
            && known.find(key(lemma, "v")) == 0
        ? listed
        : lemma;
  }

  boolean mayBeVerb(String form, String lemma) {
    return known.size() == 0 || Predicates.mayBeVerb(form, lemma);
  }

  long verbClass(String lemma) {
    return classes[known.find(key(lemma, "v"))];
  }

  /** The class of a common noun, and the tag of any other word. */
  long nounClass(Words words, int word) {
    String tag = words.tags[word];
    if (!tag.equals("NN") && !tag.equals("NNS")) {
      return tag.equals("PRP") ? words.word(word) : words.tag(word);
    }
    String form = words.forms[word];
    return classes[known.find(key(tag.equals("NN") ? form : singular(form), "n"))];
  }

  void write(ModelOutput out) {
    out.map(irregular);
    known.write(out);
    out.ints(classes);
  }

  static Lexicon read(ModelInput in) {
    Lexicon lexicon = new Lexicon(in.map(), KeyIndex.read(in), in.ints());
    in.require(lexicon.classes.length == lexicon.known.size() + 1);
    return lexicon;
  }
}
