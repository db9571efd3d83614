package org.shoalnlp.internal.layer.accurate;

import static org.shoalnlp.internal.layer.role.Roles.FRAMES;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.internal.layer.role.Nominals;
import org.shoalnlp.internal.layer.role.Particles;
import org.shoalnlp.internal.layer.role.Roleset;
import org.shoalnlp.internal.layer.sense.SenseOptions;
import org.shoalnlp.internal.layer.tree.Words;
import org.shoalnlp.internal.layer.wordnet.Synset;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * Numbers the senses and rolesets that the model has a vector for. WordNet's categories come first,
 * and stand in for the synsets whose words have no other sense. Then come the other synsets, and
 * then the rolesets.
 *
 * @param synsets the synsets with a vector of their own, in ascending order
 * @param byVerb for a verb's lemma, the rolesets that it may have, separated by spaces
 * @param byOther the same for a noun or an adjective
 */
public record Entries(
    int[] synsets, Alphabet rolesets, Map<String, String> byVerb, Map<String, String> byOther) {
  /** Its name among a model's parts. */
  public static final String PART = "entries.index";

  /** Those of a model, which has none without the head that chooses among them. */
  public static Entries in(Parts parts) {
    return parts.has(PART)
        ? parts.decoded(PART, Entries::read)
        : new Entries(new int[0], new Alphabet(), Map.of(), Map.of());
  }

  /** Takes the rolesets of the frame files, and adds those that only the sentences have. */
  public static Entries of(List<Roleset> listed, List<PlainSentence> sentences) {
    Entries entries =
        new Entries(ambiguousSynsets(), new Alphabet(), new TreeMap<>(), new TreeMap<>());
    for (Roleset roleset : listed) {
      roleset
          .verbs()
          .forEach(
              verb -> entries.offer(entries.byVerb, verb.replaceFirst("_.*", ""), roleset.id()));
      Stream.concat(Stream.of(roleset.file()), roleset.others().stream())
          .forEach(lemma -> entries.offer(entries.byOther, lemma, roleset.id()));
    }
    for (PlainSentence sentence : sentences) {
      for (Frame frame : sentence.get(FRAMES)) {
        String tag = sentence.tags()[frame.word()];
        if (!tag.isEmpty() && frame.roleset().matches(".+\\.(\\d+|LV)")) {
          entries.offer(
              PennTags.isVerb(tag) ? entries.byVerb : entries.byOther,
              frame.lemma(),
              frame.roleset());
          if (Nominals.mayBeOne(tag)) {
            // The corpora file a noun under its verb, and text without marks has only its own
            // lemma.
            entries.offer(
                entries.byOther,
                Nominals.lemma(new Words(sentence.words(), sentence.tags()), frame.word()),
                frame.roleset());
          }
        }
      }
    }
    return entries;
  }

  /** The same lemmas with the numbers of an earlier model, and only the rolesets that it has. */
  public Entries numberedAs(Entries earlier) {
    return new Entries(
        earlier.synsets, earlier.rolesets, earlier.known(byVerb), earlier.known(byOther));
  }

  private Map<String, String> known(Map<String, String> byLemma) {
    Map<String, String> known = new TreeMap<>();
    byLemma.forEach(
        (lemma, listed) ->
            Arrays.stream(listed.split(" ", -1))
                .filter(roleset -> rolesets.find(roleset) >= 0)
                .forEach(roleset -> offer(known, lemma, roleset)));
    return known;
  }

  private void offer(Map<String, String> byLemma, String lemma, String roleset) {
    rolesets.add(roleset);
    byLemma.merge(
        lemma,
        roleset,
        (known, more) -> List.of(known.split(" ", -1)).contains(more) ? known : known + " " + more);
  }

  private static int[] ambiguousSynsets() {
    WordNet wordNet = WordNet.get();
    return IntStream.range(0, wordNet.size())
        .filter(
            id -> {
              Synset synset = wordNet.parse(id);
              return synset.words().stream()
                  .anyMatch(
                      word ->
                          wordNet.meanings(Forms.lower(word), String.valueOf(synset.pos())).size()
                              > 1);
            })
        .toArray();
  }

  public int size() {
    return Synset.CATEGORIES + synsets.length + rolesets.size();
  }

  public int ofSynset(int synset) {
    int place = Arrays.binarySearch(synsets, synset);
    return place < 0 ? WordNet.get().synset(synset).category() : Synset.CATEGORIES + place;
  }

  List<Integer> of(SenseOptions options) {
    return options.meanings().stream().map(meaning -> ofSynset(meaning.synset())).toList();
  }

  public int ofRoleset(String roleset) {
    return Synset.CATEGORIES + synsets.length + rolesets.find(roleset);
  }

  /** How the head for roles knows a roleset. 0 stands for one that the model lacks. */
  public int rolesetNumber(String roleset) {
    return 1 + rolesets.find(roleset);
  }

  /** The rolesets that a predicate may have, without those whose particle the sentence lacks. */
  public List<String> rolesetsOf(String lemma, String[] lowerCase, int word, boolean isVerb) {
    String known =
        (isVerb ? byVerb : byOther)
            .getOrDefault(lemma, (isVerb ? byOther : byVerb).getOrDefault(lemma, ""));
    return Arrays.stream(known.split(" ", -1))
        .filter(roleset -> !roleset.isEmpty() && Particles.allow(roleset, lowerCase, word))
        .toList();
  }

  /** The log of how likely a sense is before the text is seen, given how often it was counted. */
  public static double prior(int count) {
    return 0.7 * Math.log(count + 0.5);
  }

  public void write(ModelOutput out) {
    out.ints(synsets).strings(rolesets.names()).map(byVerb).map(byOther);
  }

  static Entries read(ModelInput in) {
    return new Entries(in.ints(), in.alphabet(), in.map(), in.map());
  }
}
