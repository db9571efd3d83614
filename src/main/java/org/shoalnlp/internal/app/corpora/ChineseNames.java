package org.shoalnlp.internal.app.corpora;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shoalnlp.internal.layer.entity.NameLexicon;
import org.shoalnlp.internal.layer.entity.NameLexicon.Fact;
import org.shoalnlp.internal.layer.pos.chinese.Scripts;
import org.shoalnlp.internal.primitive.Alphabet;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Softmax;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/** Collects what a lexicon of words, counts and classes says about Chinese names. */
final class ChineseNames {
  /** The classes of names: Chinese and foreign persons, places, organizations and others. */
  private static final List<String> NAMES = List.of("nr", "nrt", "ns", "nt", "nz");

  private final Scripts scripts = Scripts.fromUnicode();
  private final NameLexicon.Builder lexicon = new NameLexicon.Builder(scripts);
  private final Alphabet classes = new Alphabet();

  /** By character, how many words of each class of names have it, and last how many others do. */
  private final Map<String, int[]> characters = new HashMap<>();

  ChineseNames(CorpusFolder folder) {
    folder.training("chinese/lexicon.txt").forEach(this::read);
    characters.forEach(this::addCharacter);
  }

  NameLexicon lexicon() {
    return lexicon.build();
  }

  private void read(Path file) {
    try (Source source = Source.open(file)) {
      for (String line = source.readLine(); line != null; line = source.readLine()) {
        List<String> fields = Row.split(line);
        if (fields.size() != 3 || !fields.get(1).matches("\\d{1,9}")) {
          throw source.error("expected a word, its count and its class");
        }
        add(scripts.fold(fields.get(0)), Integer.parseInt(fields.get(1)), fields.get(2));
      }
    } catch (IOException e) {
      throw Failures.of(file, e);
    }
  }

  private void add(String word, int count, String tag) {
    lexicon.put(word, Fact.KIND, 1 + classes.add(tag));
    lexicon.put(word, Fact.USAGE, 1 + (int) Math.log10(count + 1.0));
    int kind = NAMES.contains(tag) ? NAMES.indexOf(tag) : NAMES.size();
    if (word.length() > 1) {
      word.chars()
          .forEach(
              c ->
                  characters
                      .computeIfAbsent(Character.toString(c), key -> new int[NAMES.size() + 1])[
                      kind]++);
    }
    // The treebank cuts many names in two that the lexicon has whole.
    for (int cut = 2;
        kind >= NAMES.indexOf("ns") && kind < NAMES.size() && cut < word.length();
        cut++) {
      lexicon.putName(List.of(word.substring(0, cut), word.substring(cut)), 1 << kind);
    }
  }

  /** A character's part is how typical it is of names, and of which. */
  private void addCharacter(String character, int[] counts) {
    int kind = Softmax.best(Arrays.copyOf(counts, NAMES.size()));
    int all = Arrays.stream(counts).sum();
    double share = (all - counts[NAMES.size()]) / (all + 1.0);
    lexicon.put(
        character, Fact.PART, 1 + NAMES.size() * (int) (5 * share) + (share < 0.2 ? 0 : kind));
  }
}
