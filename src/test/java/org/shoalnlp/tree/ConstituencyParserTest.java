package org.shoalnlp.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalnlp.Shell;
import org.shoalnlp.Span;
import org.shoalnlp.Trained;
import org.shoalnlp.internal.layer.tree.Parser;
import org.shoalnlp.internal.layer.tree.Parsing;
import org.shoalnlp.internal.layer.tree.ShallowTree;
import org.shoalnlp.internal.layer.tree.SharedParsers;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.text.PlainSentence;

class ConstituencyParserTest {
  private static final String TREE =
      "(ROOT (S (NP (DT The) (NN crew)) (VP (VBD mended) (NP (DT the) (NNS nets))) (. .)))\n";

  @Test
  void aSentenceGetsItsPhrases() {
    assertThat(
            ConstituencyParser.load()
                .parse(List.of("The", "crew", "left", "."), List.of("DT", "NN", "VBD", ".")))
        .containsExactly(
            new Span(0, 4, "TOP"), new Span(0, 4, "S"), new Span(0, 2, "NP"), new Span(2, 3, "VP"));
    assertThat(ConstituencyParser.load().parse(List.of(), List.of())).isEmpty();
  }

  @Test
  void longJumblesGetATreeAlthoughTheSearchRunsOutOfPatience() {
    List<String> words =
        List.of("of nets said that it to try and , the crew which is (".split(" ", -1));
    List<String> tags = List.of("IN NNS VBD IN PRP TO VB CC , DT NN WDT VBZ -LRB-".split(" ", -1));
    ConstituencyParser parser = ConstituencyParser.load();
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      List<Integer> drawn = random.ints(150, 0, words.size()).boxed().toList();
      assertThat(
              parser.parse(
                  drawn.stream().map(words::get).toList(), drawn.stream().map(tags::get).toList()))
          .startsWith(new Span(0, drawn.size(), "TOP"));
    }
  }

  @Test
  void rawTextComesOutAsATreeThatIsReadBack() {
    assertThat(Shell.piping("The crew mended the nets.", "annotate --to penn").output())
        .isEqualTo(TREE);
    assertThat(Shell.piping(TREE, "evaluate tree").output())
        .containsPattern("labelled brackets +100.00 +100.00");
  }

  @Test
  void theInputsTreeIsKeptUnlessTheLayerIsNamed() {
    String odd = TREE.replace("(VP", "(UCP");
    assertThat(Shell.piping(odd, "annotate --to penn").output()).isEqualTo(odd);
    assertThat(Shell.piping(odd, "annotate --layers tree --to penn").output()).isEqualTo(TREE);
  }

  @Test
  void aModelWithoutItsCopyOfTheParserTakesTheBundledOne(@TempDir Path folder) throws IOException {
    Path whole = folder.resolve("whole.model");
    ModelFile bundled = ModelFile.open(Parsing.TASK.bundled("en"));
    Parser parser = Parsing.TASK.load(bundled).model();
    Path tree =
        Files.write(folder.resolve("tree.model"), ModelFile.encode(bundled.header(), parser));
    Shell.run(
            "train clause --method tree --param parser=" + tree,
            "-o",
            whole,
            Shell.fixture("roles.conll"))
        .output();
    ModelFile holder = ModelFile.open(whole.toString());
    Path small =
        Files.write(
            folder.resolve("small.model"),
            ModelFile.encode(
                holder.header(),
                SharedParsers.withoutCopy(holder, ModelFile.open(tree.toString()))));
    assertThat(Files.size(small)).isLessThan(10_000);
    assertThat(
            Shell.piping("She said that it sank.", "annotate --layers clause --model", small)
                .output())
        .contains("(She said (that (it sank)) .)");
    ModelFile other = ModelFile.open(Trained.TREE_SHIFT_REDUCE.frozen().toString());
    assertThatThrownBy(() -> SharedParsers.withoutCopy(holder, other))
        .hasMessageContaining("another parser");
  }

  @ParameterizedTest
  @CsvSource({"tree, roles.conll, labelled brackets", "dependency, treebank.conllu, LAS"})
  void shortcutsKeepWhatAParserHasLearned(
      String task, String fixture, String measure, @TempDir Path folder) throws IOException {
    Path corpus =
        Files.writeString(
            folder.resolve(fixture), (Files.readString(Shell.fixture(fixture)) + "\n").repeat(20));
    Path plain = folder.resolve("plain.model");
    Path quick = folder.resolve("quick.model");
    Shell.run("train", task, "--param jackknife=0 -o", plain, corpus).output();
    Shell.run("train", task, "--param jackknife=0 --param shortcuts=0.02 -o", quick, corpus)
        .output();
    assertThat(ModelFile.open(quick.toString()).payload().length)
        .isGreaterThan(ModelFile.open(plain.toString()).payload().length + 100);
    assertThat(Shell.run("evaluate", task, "--model", quick, Shell.fixture(fixture)).f1(measure))
        .isGreaterThan(98)
        .isEqualTo(
            Shell.run("evaluate", task, "--model", plain, Shell.fixture(fixture)).f1(measure));
  }

  @Test
  void chunksAndClausesAreReadOffATree() {
    PlainSentence sentence =
        PlainSentence.tagged(
            List.of("Ada 's old boat has not started to leak because it is dry".split(" ", -1)),
            List.of("NNP POS JJ NN VBZ RB VBN TO VB IN PRP VBZ JJ".split(" ", -1)));
    for (String phrase :
        "S 0 13,NP 0 4,NP 0 2,ADJP 2 3,VP 4 13,VP 6 13,S 7 9,VP 7 9,VP 8 9,SBAR 9 13,S 10 13,NP 10 11,VP 11 13,ADJP 12 13"
            .split(",", -1)) {
      String[] parts = phrase.split(" ", -1);
      sentence
          .get(PHRASES)
          .add(new Span(Integer.parseInt(parts[1]), Integer.parseInt(parts[2]), parts[0]));
    }
    ShallowTree shallow = new ShallowTree(sentence);
    assertThat(
            shallow.chunks().stream()
                .map(chunk -> chunk.label() + " " + sentence.text(chunk.begin(), chunk.end())))
        .containsExactly(
            "NP Ada",
            "NP 's old boat",
            "VP has not started to leak",
            "SBAR because",
            "NP it",
            "VP is",
            "ADJP dry");
    assertThat(shallow.clauses().stream().map(Span::begin)).containsExactly(0, 9, 10);
  }
}
