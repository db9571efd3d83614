package org.shoalnlp.morph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoalnlp.Shell;
import org.shoalnlp.pos.PosTagger;

class MorphTaggerTest {
  @TempDir Path folder;

  @Test
  void aWordsFeaturesFollowItsPlaceInTheSentence() {
    List<String> words = List.of("It was sold , and they painted it .".split(" ", -1));
    assertThat(MorphTagger.load().tag(words, PosTagger.load().tag(words)))
        .containsExactly(
            "Case=Nom|Gender=Neut|Number=Sing|Person=3|PronType=Prs",
            "Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin",
            "Tense=Past|VerbForm=Part|Voice=Pass",
            "",
            "",
            "Case=Nom|Number=Plur|Person=3|PronType=Prs",
            "Mood=Ind|Number=Plur|Person=3|Tense=Past|VerbForm=Fin",
            "Case=Acc|Gender=Neut|Number=Sing|Person=3|PronType=Prs",
            "");
  }

  private static String word(String form, String tag, String features) {
    return "1\t%s\t_\t%s\t_\t%s\t_\t_\t_\t_\n\n".formatted(form, tag, features);
  }

  @Test
  void aNewWordGetsTheSortedBundleOfItsEnding() throws IOException {
    StringBuilder text = new StringBuilder();
    for (String stem : List.of("talo", "auto", "kala", "sana", "maa", "puu")) {
      text.append(word(stem + "ssa", "NOUN", "Number=Sing|Case=Ine"))
          .append(word(stem + "t", "NOUN", "Number=Plur|Case=Nom"));
    }
    Path model = folder.resolve("m.model");
    Shell.run(
            "train morph --language fi -o",
            model,
            Files.writeString(folder.resolve("a.conllu"), text))
        .output();
    assertThat(
            MorphTagger.load(model.toString())
                .tag(List.of("laivassa", "laivat"), List.of("NOUN", "NOUN")))
        .containsExactly("Case=Ine|Number=Sing", "Case=Nom|Number=Plur");
  }

  @Test
  void aDocumentWithoutFeaturesIsScoredButACorpusWithoutAnyIsRefused() throws IOException {
    Path bare = Files.writeString(folder.resolve("a.conllu"), word("and", "CCONJ", "_"));
    Path other =
        Files.writeString(folder.resolve("b.conllu"), word("boats", "NOUN", "Number=Sing"));
    assertThat(Shell.run("evaluate morph", bare, other).f1("universal features")).isEqualTo(50);
    Shell.run("evaluate morph", bare).failsWith(1, "no morph layer");
  }
}
