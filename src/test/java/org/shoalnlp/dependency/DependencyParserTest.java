package org.shoalnlp.dependency;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalnlp.Shell;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.pos.PosTagger;

class DependencyParserTest {
  private static final DependencyParser PARSER = DependencyParser.load();
  private static final PosTagger TAGGER = PosTagger.load();

  @TempDir Path folder;

  private static List<String> arcs(String sentence) {
    List<String> words = List.of(sentence.split(" ", -1));
    return PARSER.parse(words, TAGGER.tag(words)).stream()
        .map(
            arc ->
                arc.relation()
                    + "("
                    + (arc.head() == Arc.ROOT ? "" : words.get(arc.head()) + ", ")
                    + words.get(arc.dependent())
                    + ")")
        .toList();
  }

  @Test
  void relationsKeepTheirSubtypes() {
    assertThat(arcs("Her boat was damaged by the storm ."))
        .containsExactly(
            "nmod:poss(boat, Her)",
            "nsubj:pass(damaged, boat)",
            "aux:pass(damaged, was)",
            "root(damaged)",
            "case(storm, by)",
            "det(storm, the)",
            "obl:agent(damaged, storm)",
            "punct(damaged, .)");
  }

  @Test
  void aHyphenatedWordMayBeWholeOrSplit() {
    assertThat(arcs("We bought a well-built boat ."))
        .contains("amod(boat, well-built)", "obj(bought, boat)");
    assertThat(arcs("We bought a well - built boat ."))
        .contains("advmod(built, well)", "amod(boat, built)", "obj(bought, boat)");
  }

  @Test
  void anyWordsWithAnyTagsGetOneTree() {
    Random random = new Random(1);
    List<String> words = List.of("the", "of", "and", "sank", "Boat", ",", "\"", "-", "🚢", "船", "");
    List<String> tags =
        List.of("DT", "IN", "CC", "VBD", "NNP", ",", "HYPH", "NOUN", "unheard-of", "");
    for (int trial = 0; trial < 200; trial++) {
      int size = trial == 0 ? Limits.SENTENCE : 1 + random.nextInt(30);
      List<Arc> arcs =
          PARSER.parse(
              random.ints(size, 0, words.size()).mapToObj(words::get).toList(),
              random.ints(size, 0, tags.size()).mapToObj(tags::get).toList());
      assertThat(arcs)
          .hasSize(size)
          .allMatch(arc -> (arc.head() == Arc.ROOT) == arc.relation().equals("root"));
      Map<Integer, List<Arc>> byHead = arcs.stream().collect(groupingBy(Arc::head));
      List<Arc> reached = new ArrayList<>(byHead.getOrDefault(Arc.ROOT, List.of()));
      assertThat(reached).hasSize(1);
      for (int i = 0; i < reached.size(); i++) {
        reached.addAll(byHead.getOrDefault(reached.get(i).dependent(), List.of()));
      }
      assertThat(reached).hasSize(size);
    }
    assertThat(PARSER.parse(List.of(), List.of())).isEmpty();
  }

  private static String row(
      int id, String word, String tag, String features, Object head, String relation) {
    return "%d\t%s\t_\t%s\t_\t%s\t%s\t%s\t_\t_\n"
        .formatted(id, word, tag, features, head, relation);
  }

  /**
   * A made-up language with free word order, no tags of its own, and a case that only features
   * show.
   */
  private Path inflected(String name, int seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (int sentence = 0; sentence < 60; sentence++) {
      int subject = 1 + random.nextInt(2);
      for (int word = 1; word <= 2; word++) {
        text.append(
            row(
                word,
                "n" + random.nextInt(1_000_000),
                "NOUN",
                word == subject ? "Case=Nom" : "Case=Acc",
                3,
                word == subject ? "nsubj" : "obj"));
      }
      text.append(row(3, "v", "VERB", "_", 0, "root")).append('\n');
    }
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aParserOfATreebankWithOnlyUniversalTagsReadsItsFeatures() throws IOException {
    Path model = folder.resolve("m.model");
    Path test = inflected("test.conllu", 2);
    String train = "train dependency --language fi --param jackknife=0 -o";
    Shell.run(train, model, inflected("train.conllu", 1)).output();
    assertThat(Shell.run("evaluate dependency --language fi --model", model, test).f1("LAS"))
        .isEqualTo(100);
    Shell blind = Shell.run("evaluate dependency --language fi --hide morph --model", model, test);
    assertThat(blind.f1("UAS")).isEqualTo(100);
    assertThat(blind.f1("LAS")).isLessThan(85);
    assertThat(
            DependencyParser.load(model.toString())
                .parse(
                    List.of("a", "b", "v"),
                    List.of("NOUN", "NOUN", "VERB"),
                    List.of("Case=Acc", "Case=Nom", "")))
        .containsExactly(
            new Arc(0, 2, "obj"), new Arc(1, 2, "nsubj"), new Arc(2, Arc.ROOT, "root"));
  }

  @Test
  void sentencesWithoutAWholeTreeAreCountedAndLeftOut() throws IOException {
    String broken =
        ("# sent_id = two-roots\n"
                + row(1, "Aye", "INTJ", "_", 0, "root")
                + row(2, "aye", "INTJ", "_", 0, "root")
                + "\n")
            + (row(1, "Row", "VERB", "_", 2, "dep") + row(2, "on", "ADV", "_", 1, "dep") + "\n")
            + (row(1, "Sail", "VERB", "_", 0, "root") + row(2, "on", "ADV", "_", "_", "_") + "\n");
    Path file = Files.writeString(folder.resolve("broken.conllu"), broken);
    Shell run =
        Shell.run(
            "train dependency -o", folder.resolve("a"), file, Shell.fixture("treebank.conllu"));
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("3 of 11 sentences left out", "two-roots");
    Shell.run("train dependency -o", folder.resolve("b"), file)
        .failsWith(1, "broken.conllu", "no whole tree");
    Shell.run("train dependency -o", folder.resolve("b"), Shell.fixture("chunks.conll"))
        .failsWith(1, "no dependencies");
  }
}
