package org.shoalnlp.internal.app.finetune;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.accurate.Entries;
import org.shoalnlp.internal.layer.role.Roleset;
import org.shoalnlp.internal.layer.wordnet.Synset;
import org.shoalnlp.internal.layer.wordnet.WordNet;

/**
 * Describes each of the {@link Entries} to the fine-tuning tool: a text for the pretrained encoder
 * to read, the entries related to it, and the groups with which it shares what is learned.
 */
final class EntryTexts {
  private static final int MOST_RELATED = 12;

  private EntryTexts() {}

  static Stream<Map<String, Object>> of(Entries entries, List<Roleset> listed) {
    Map<String, Roleset> byId = new HashMap<>();
    listed.forEach(roleset -> byId.put(roleset.id(), roleset));
    return Stream.of(
            IntStream.range(0, Synset.CATEGORIES)
                .mapToObj(
                    category -> entry("category", "", List.of(), "category " + category, "none")),
            Arrays.stream(entries.synsets())
                .mapToObj(id -> synset(WordNet.get().synset(id), entries)),
            entries.rolesets().names().stream().map(id -> roleset(id, byId.get(id))))
        .flatMap(Function.identity());
  }

  private static Map<String, Object> synset(Synset synset, Entries entries) {
    String words = synset.words().stream().limit(3).collect(joining(", ")).replace('_', ' ');
    return entry(
        "sense",
        words + ": " + synset.definition(),
        Arrays.stream(synset.related())
            .map(entries::ofSynset)
            .filter(entry -> entry >= Synset.CATEGORIES)
            .distinct()
            .limit(MOST_RELATED)
            .boxed()
            .toList(),
        "category " + synset.category(),
        synset.hypernyms().length == 0 ? "none" : "under " + synset.hypernyms()[0]);
  }

  private static Map<String, Object> roleset(String id, @Nullable Roleset roleset) {
    String lemma = id.substring(0, id.lastIndexOf('.')).replace('_', ' ');
    String ending = id.substring(id.lastIndexOf('.'));
    return entry(
        "roleset",
        lemma
            + ": "
            + (roleset == null
                ? ""
                : roleset.meaning() + "; " + String.join(", ", roleset.roles().values())),
        List.of(),
        lemma.contains(" ") ? "particle" : ending,
        roleset == null ? "none" : "roles " + roleset.roles().keySet());
  }

  private static Map<String, Object> entry(
      String kind, String text, List<Integer> related, String... groups) {
    return Map.of("kind", kind, "text", text, "related", related, "groups", List.of(groups));
  }
}
