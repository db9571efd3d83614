package org.shoalnlp.internal.layer.entity;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.shoalnlp.Span;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainSentence;

/** What a reader of English knows about the names of companies, and the corpora do not teach. */
public final class Companies {
  /**
   * Well-known companies that bear a person's name, which alone nearly always means the company.
   */
  private static final Set<String> EPONYMS =
      words(
          """
          adidas armani barclays bayer bechtel bentley bloomberg boeing bombardier bosch bose bugatti buick cadbury cadillac
          cargill cartier cessna chanel chevrolet chrysler citroen citroën colgate daimler danone deere dell deloitte dior disney
          dodge dupont dyson ericsson ferrari firestone forbes ford gallup garmin gillette goodyear grumman gucci guinness
          halliburton hasbro heineken heinz hershey hilton hitachi honda honeywell hyatt kawasaki kellogg kraft kroger lamborghini
          lego lockheed macy marriott maserati mattel mazda mcdonald mckinsey mercedes merck michelin moody nestle nestlé nielsen
          nordstrom northrop opel peugeot pfizer philips pirelli porsche prada renault reuters roche rolex sainsbury
          schlumberger sears siemens suzuki tesco tesla toyota versace walgreens westinghouse woolworth wrigley yamaha
          """);

  private static final Set<String> LEGAL_FORMS =
      words("inc. inc corp. corp co. ltd. ltd llc llp plc gmbh s.a. n.v.");

  private static final Set<String> PERSONAL = words("he she his her who himself herself");
  private static final int PRONOUN_REACH = 3;

  /** The probability that these rules give to their answer, before the document has its say. */
  private static final double LIKELY = 0.85;

  private final NameLexicon lexicon;
  private final int person;
  private final int organization;
  private final int labels;

  /** The first words of the document's longer names of organizations. */
  private final Set<String> shortNames = new HashSet<>();

  /** The words that the document uses for a person somewhere. */
  private final Set<String> people = new HashSet<>();

  private Companies(List<String> labels, NameLexicon lexicon) {
    this.lexicon = lexicon;
    person = labels.indexOf(Entities.PERSON);
    organization = labels.indexOf(Entities.ORGANIZATION);
    this.labels = labels.size();
  }

  private static Set<String> words(String list) {
    return Set.of(list.strip().split("\\s+", -1));
  }

  /** Corrects and completes the mentions of each sentence, in place. */
  static void revise(List<PlainSentence> document, List<List<Mention>> mentions, NameChain chain) {
    Companies companies = new Companies(chain.labels(), chain.lexicon());
    if (companies.person < 0 || companies.organization < 0) {
      return;
    }
    for (int i = 0; i < document.size(); i++) {
      companies.addByLegalForm(document.get(i).words(), mentions.get(i));
      for (Mention mention : mentions.get(i)) {
        companies.notePerson(document.get(i).words(), mention);
        companies.noteOrganization(document.get(i).words(), mention);
      }
    }
    for (int i = 0; i < document.size(); i++) {
      for (Mention mention : mentions.get(i)) {
        companies.preferCompany(document.get(i).words(), mention);
      }
    }
  }

  /**
   * The same knowledge for a model that reads each sentence alone and gives one label a name.
   *
   * @param names all that it found in the sentence
   * @return whether the name is a company's, though it was taken for a person's
   */
  public static boolean isMistakenForPerson(String[] words, Span name, List<Span> names) {
    String form = Forms.lower(words[name.begin()]);
    return name.label().equals(Entities.PERSON)
        && EPONYMS.contains(form)
        && names.stream()
            .filter(other -> other.label().equals(Entities.PERSON))
            .filter(
                other ->
                    form.equalsIgnoreCase(words[other.begin()])
                        || form.equalsIgnoreCase(words[other.end() - 1]))
            .noneMatch(other -> showsPerson(words, other.begin(), other.end() - 1, word -> false));
  }

  /** A first name, a title or a pronoun shows that a person is meant. */
  private static boolean showsPerson(
      String[] words, int first, int last, Predicate<String> isOpener) {
    boolean titled =
        last > 0 && Forms.isCapitalized(words[last - 1]) && (last > 1 || !isOpener.test(words[0]));
    return last > first
        || titled
        || Arrays.stream(words, last + 1, Math.min(words.length, last + 1 + PRONOUN_REACH))
            .anyMatch(PERSONAL::contains);
  }

  private void notePerson(String[] words, Mention mention) {
    int last = mention.end() - 1;
    if (mention.label() == person
        && mention.probability() >= 0.5
        && showsPerson(words, mention.begin(), last, this::isOpener)) {
      people.add(Forms.lower(words[last]));
      people.add(Forms.lower(words[mention.begin()]));
    }
  }

  private void noteOrganization(String[] words, Mention mention) {
    if (mention.end() - mention.begin() > 1 && mention.probabilities()[organization] >= 0.5) {
      shortNames.add(Forms.lower(words[mention.begin()]));
    }
  }

  /** Whether a word has its capital only for starting the sentence. */
  private boolean isOpener(String word) {
    return lexicon.isCommon(word);
  }

  private void preferCompany(String[] words, Mention mention) {
    if (mention.end() - mention.begin() == 1) {
      String name = Forms.lower(words[mention.begin()]);
      if ((EPONYMS.contains(name) || shortNames.contains(name)) && !people.contains(name)) {
        double[] probabilities = mention.probabilities();
        // "Pfizer" is a name for sure, but "Dodge" may be a verb.
        boolean onlyName = EPONYMS.contains(name) && !lexicon.isCommon(name);
        probabilities[organization] +=
            LIKELY * (probabilities[person] + (onlyName ? 1 - mention.total() : 0));
        probabilities[person] *= 1 - LIKELY;
      }
    }
  }

  /** Words with capitals before "Inc." are a company, where the model is not sure of one. */
  private void addByLegalForm(String[] words, List<Mention> mentions) {
    for (int form = 1; form < words.length; form++) {
      int last = form;
      if (words[form].length() > 5
          || !Forms.isCapitalized(words[form - 1])
          || !LEGAL_FORMS.contains(Forms.lower(words[form]))
          || mentions.stream()
              .anyMatch(each -> each.begin() < last && last < each.end() && each.total() >= 0.5)) {
        continue;
      }
      int begin = form - 1;
      while (begin > 0
          && Forms.isCapitalized(words[begin - 1])
          && (begin > 1 || !isOpener(words[0]))) {
        begin--;
      }
      double[] probabilities = new double[labels];
      probabilities[organization] = LIKELY;
      mentions.add(new Mention(Hashes.lower(words), begin, form + 1, true, probabilities));
    }
  }
}
