package org.shoalnlp.internal.layer.entity;

import java.util.Collections;
import java.util.List;
import org.shoalnlp.internal.layer.wordnet.Meaning;
import org.shoalnlp.internal.layer.wordnet.Synset;
import org.shoalnlp.internal.layer.wordnet.WordNet;
import org.shoalnlp.internal.text.Forms;

/** Which label of an entity goes with which of WordNet's synsets. */
public final class NameKinds {
  // The numbers of WordNet's lexicographer files.
  private static final int ARTIFACT = 6;
  private static final int GROUP = 14;
  private static final int LOCATION = 15;
  private static final int OBJECT = 17;
  private static final int PERSON = 18;

  private NameKinds() {}

  /** Whether WordNet writes the word of this sense with a capital. */
  public static boolean isProper(Meaning meaning) {
    return WordNet.get().synset(meaning.synset()).words().stream()
        .anyMatch(word -> word.equalsIgnoreCase(meaning.lemma()) && Forms.isCapitalized(word));
  }

  /** The label that a name of this synset has. A people, such as the Swedes, is MISC. */
  public static String label(Synset synset) {
    return switch (synset.category()) {
      case PERSON ->
          synset.instance() || isUnder(synset, "spiritual_being.n.01")
              ? Entities.PERSON
              : Entities.OTHER_NAME;
      case LOCATION, OBJECT -> Entities.LOCATION;
      case ARTIFACT ->
          isUnder(synset, "structure.n.01", "facility.n.01", "way.n.06")
              ? Entities.LOCATION
              : Entities.OTHER_NAME;
      case GROUP -> isUnder(synset, "social_group.n.01") ? Entities.ORGANIZATION : "";
      default -> synset.instance() || synset.pos() == 'a' ? Entities.OTHER_NAME : "";
    };
  }

  public static boolean isKindOfPerson(Synset synset) {
    return synset.category() == PERSON && !synset.instance();
  }

  /**
   * Whether a synset is a form of address or an office, either of which may stand before a name.
   */
  public static boolean isTitle(Synset synset) {
    return isKindOfPerson(synset) || isUnder(synset, "title.n.06");
  }

  private static boolean isUnder(Synset synset, String... names) {
    WordNet wordNet = WordNet.get();
    return !Collections.disjoint(
        wordNet.describe(wordNet.firstMeaning(synset.id()), 1).hypernyms(), List.of(names));
  }
}
