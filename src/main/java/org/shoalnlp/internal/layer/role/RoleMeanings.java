package org.shoalnlp.internal.layer.role;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.model.ModelHeader;
import org.shoalnlp.internal.primitive.LazyArray;
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.Languages;

/** What rolesets and their arguments mean, in the words of PropBank's frame files. */
public final class RoleMeanings {
  public static final String LOCATION = Locations.MODELS + "en-meanings.model";

  private static final Map<String, String> MODIFIERS =
      Map.ofEntries(
          Map.entry("ADJ", "description"),
          Map.entry("ADV", "circumstance"),
          Map.entry("CAU", "cause"),
          Map.entry("COM", "companion"),
          Map.entry("DIR", "direction"),
          Map.entry("DIS", "link to other text"),
          Map.entry("EXT", "extent"),
          Map.entry("GOL", "goal"),
          Map.entry("LOC", "place"),
          Map.entry("LVB", "light verb"),
          Map.entry("MNR", "manner"),
          Map.entry("MOD", "modal verb"),
          Map.entry("NEG", "negation"),
          Map.entry("PRD", "state of an argument"),
          Map.entry("PRP", "purpose"),
          Map.entry("PRR", "the noun that names the action"),
          Map.entry("REC", "reflexive"),
          Map.entry("TMP", "time"));

  /** By roleset: its meaning and then those of ARG0 to ARG5, separated by tabs. */
  private static final LazyArray<Map<String, String>> BUNDLED =
      new LazyArray<>(1, only -> new ModelInput(ModelFile.open(LOCATION).payload()).map());

  private static final int NUMBERED = 6;

  private RoleMeanings() {}

  /** The bytes of the file that holds the meanings. */
  public static byte[] encode(List<Roleset> rolesets, List<String> provenance) {
    Map<String, String> meanings = new TreeMap<>();
    for (Roleset roleset : rolesets) {
      meanings.put(
          roleset.id(),
          Stream.concat(
                  Stream.of(roleset.meaning()),
                  IntStream.range(0, NUMBERED)
                      .mapToObj(n -> roleset.roles().getOrDefault("ARG" + n, "")))
              .map(meaning -> meaning.replaceAll("\\s+", " "))
              .collect(joining("\t"))
              .stripTrailing());
    }
    return ModelFile.encode(
        ModelHeader.ofList("meanings", Languages.ENGLISH, provenance),
        new ModelOutput().map(meanings).toBytes());
  }

  /** The meaning of a roleset, or the empty string. */
  public static String of(String roleset) {
    return field(roleset, 0);
  }

  /**
   * The meaning of an argument with a label such as ARG0, R-ARG1 or ARGM-TMP, or the empty string.
   */
  public static String of(String roleset, String label) {
    int start = label.indexOf("ARG") + 3;
    if (start < 3 || start == label.length()) {
      return "";
    }
    int number = label.charAt(start) - '0';
    return number >= 0 && number < NUMBERED
        ? field(roleset, number + 1)
        : MODIFIERS.getOrDefault(label.substring(label.length() - 3), "");
  }

  private static String field(String roleset, int place) {
    String[] fields = BUNDLED.get(0).getOrDefault(roleset, "").split("\t", -1);
    return place < fields.length ? fields[place] : "";
  }
}
