package org.shoalnlp.internal.layer.segment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.model.ModelHeader;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.primitive.KeyIndex;
import org.shoalnlp.internal.primitive.LazyArray;
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.Languages;

/**
 * The English words that are written in lower case inside a sentence. A capital on one of these is
 * a sign that a sentence starts, where a capital on a name is no sign at all.
 */
public final class CommonWords {
  public static final String LOCATION = Locations.MODELS + "en-words.model";

  private static final int LEAST_COUNT = 4;

  /** A word must be this many times as frequent in lower case as with a capital. */
  private static final int LEAST_RATIO = 2;

  private static final LazyArray<KeyIndex> BUNDLED =
      new LazyArray<>(1, only -> KeyIndex.read(new ModelInput(ModelFile.open(LOCATION).payload())));

  private static final Pattern INSIDE_SENTENCE =
      Pattern.compile("(?<=[a-z,] )[A-Za-z][a-z]+(?=[ ,])");

  private CommonWords() {}

  /** The bytes of the file that holds the words of some running text. */
  public static byte[] encode(Stream<String> texts, List<String> provenance) {
    Map<String, Integer> counts = new HashMap<>();
    texts.forEach(
        text ->
            INSIDE_SENTENCE
                .matcher(text)
                .results()
                .forEach(word -> counts.merge(word.group(), 1, Integer::sum)));
    KeyIndex index = new KeyIndex();
    new TreeMap<>(counts)
        .forEach(
            (word, count) -> {
              int capitalized =
                  counts.getOrDefault(Character.toUpperCase(word.charAt(0)) + word.substring(1), 0);
              if (count >= LEAST_COUNT && count >= LEAST_RATIO * capitalized) {
                index.add(key(word));
              }
            });
    ModelOutput out = new ModelOutput();
    index.write(out);
    return ModelFile.encode(
        ModelHeader.ofList("words", Languages.ENGLISH, provenance), out.toBytes());
  }

  private static long key(String word) {
    return Hashes.mix(Hashes.lower(word), 0);
  }

  /** In any letter case. */
  static boolean has(String word) {
    return BUNDLED.get(0).find(key(word)) != 0;
  }
}
