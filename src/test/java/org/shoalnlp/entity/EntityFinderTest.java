package org.shoalnlp.entity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalnlp.Shell;
import org.shoalnlp.Variant;
import org.shoalnlp.sense.SenseTagger;

class EntityFinderTest {
  private static final EntityFinder ENGLISH = EntityFinder.load();

  @TempDir Path folder;

  /** The words of a text in which entities are written as [Oslo/LOC]. */
  private static List<String> words(String marked) {
    return List.of(marked.replaceAll("\\[|/[A-Z]+]", "").split(" ", -1));
  }

  private static String marked(List<String> words, List<Entity> entities) {
    List<String> shown = new ArrayList<>(words);
    for (Entity entity : entities) {
      shown.set(entity.begin(), "[" + shown.get(entity.begin()));
      shown.set(entity.end() - 1, shown.get(entity.end() - 1) + "/" + entity.label() + "]");
    }
    return String.join(" ", shown);
  }

  private static void assertFinds(EntityFinder finder, String expected) {
    assertThat(marked(words(expected), finder.find(words(expected)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "President [Lena Brandt/PER] met Dr. [Holt/PER] in [Oslo/LOC] .",
        "[Lena Brandt/PER] 's firm sued [Microsoft/ORG] .",
        "i met [john miller/PER] in [paris/LOC]",
        "[JOHN MILLER/PER] ARRIVES IN [CHICAGO/LOC]",
        "Great Service And Friendly Staff",
        "[Acme Corp./ORG] sued [Dell/ORG] , and Mr. [Disney/PER] left .",
        "The brand was taken over by [Heineken/ORG] .",
        "Please read the Terms and Conditions .",
        "The [French/MISC] team beat the [Germans/MISC] .",
        "It cost [$ 40 million/MONEY] , or [35 million euros/MONEY] , up [3.5 %/PERCENT] .",
        "We sail on [Friday , March 3 , 2021/DATE] at [10:30 a.m./TIME]",
        "It rose [12 per cent/PERCENT] in [1998/DATE] and again [last week/DATE] .",
        "They may march in [May/DATE] , as on [4 July 1990/DATE] and [2020-01-31/DATE] .",
        "[Theresa May/PER] has 2000 books , and I am the second one .",
        "The bag weighs 20 pounds ."
      })
  void namesDatesAndAmountsAreFound(String expected) {
    assertFinds(ENGLISH, expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[王 小明/PER] 于 [2003 年 5 月/DATE] 来到 [北京/LOC] 。",
        "[王 小明/PER] 於 [2003 年 5 月/DATE] 來到 [臺北/LOC] 。",
        "价格 在 [下午 3 点/TIME] 上涨 [百分之五/PERCENT] ， 达到 [300 万 美元/MONEY] 。"
      })
  void soAreChineseOnes(String expected) {
    assertFinds(EntityFinder.forLanguage("zh"), expected);
  }

  @ParameterizedTest
  @EnumSource
  void aCompanyThatBearsAPersonsNameIsOneUnlessThePersonIsShown(Variant variant) {
    EntityFinder finder = EntityFinder.load(variant);
    assertFinds(finder, "[Kellogg/ORG] said so , and [Dyson/ORG] agreed .");
    assertFinds(finder, "Mr. [Dyson/PER] agreed .");
    assertFinds(finder, "[Kellogg/PER] lost his hat .");
    assertFinds(finder, "[Anna Merck/PER] came , and then [Merck/PER] smiled .");
  }

  @Test
  void aShortNameFollowsItsFullFormButAPlaceStaysOne() {
    List<String> later = words("Later Harlow declined to comment .");
    for (String first :
        List.of(
            "[Harlow Systems Inc./ORG] makes chips .", "Mr. [James Harlow/PER] makes chips .")) {
      assertThat(ENGLISH.findInDocument(List.of(words(first), List.of(), later)).get(2))
          .extracting(Entity::label)
          .containsExactly(first.contains("ORG") ? "ORG" : "PER");
    }
    List<String> place = words("We flew to Boston .");
    assertThat(
            ENGLISH
                .findInDocument(List.of(words("Boston Scientific Corp. makes stents ."), place))
                .get(1))
        .extracting(Entity::label)
        .containsExactly("LOC");
  }

  private String list(String lines) throws IOException {
    return Files.writeString(folder.resolve("names.txt"), lines).toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        # Ours

        aspirin\tDRUG
        Oslo\tBOAT
        Oslo Star\tSHIP
        Bull\tORG
        O'Hara-Lee Inc\tORG
        """,
        """
        \ufeffname,label\r
        aspirin,DRUG\r
        Oslo,BOAT\r
        "Oslo Star",SHIP\r
        Bull,ORG\r
        O’Hara-Lee Inc.,ORG\
        """,
        "DRUG\taspirin\nBOAT\tOslo\nSHIP\tOslo Star\nORG\tBull\nORG\tO'Hara - Lee Inc.\n"
      })
  void aListWinsOverTheModel(String lines) throws IOException {
    EntityFinder finder = ENGLISH.withNames(list(lines));
    assertFinds(
        finder, "[Aspirin/DRUG] went on the [Oslo Star/SHIP] and the [OSLO/BOAT] to [Paris/LOC] .");
    assertFinds(finder, "[Bull/ORG] sold a bull to [O'Hara - Lee Inc./ORG]");
    assertFinds(finder, "we sank the [oslo/BOAT]");
    assertThat(finder.find(List.of("aspirin"))).containsExactly(new Entity(0, 1, "DRUG", 1));
  }

  @Test
  void aBadLineOfAListIsNamed() throws IOException {
    Shell.piping("We row.", "annotate --names", list("Oslo\tBOAT\n\nBergen\n"))
        .failsWith(1, "names.txt:3", "a tab and a label");
    Shell.run("serve --port 0 --names", list("Oslo\tBOAT\nOslo\tLOC\n"))
        .failsWith(1, "names.txt:2", "line 1");
    assertThatThrownBy(() -> ENGLISH.withNames("no-such-list"))
        .hasMessageContaining("no-such-list");
  }

  @Test
  void aListReachesTheSensesAndSaysWhenItIsNotUsed() throws IOException {
    String names = list("Paris\tPER\n");
    assertThat(Shell.piping("We flew to Paris.", "annotate --layers sense --names", names).output())
        .doesNotContain("capital");
    assertThat(Shell.piping("We row.", "annotate --layers pos --names", names).err())
        .contains("not used");
  }

  @ParameterizedTest
  @EnumSource
  void aNamesSenseAgreesWithItsEntity(Variant variant) {
    String text =
        "Apple bought a startup. She lives in the U.S. and eats an apple. Reuters said that Ford"
            + " Motor Co. hired Tim Cook. Ford said it was pleased. Einstein met Mr. Holt in"
            + " Zurich.";
    assertThat(Shell.piping(text, "annotate --layers sense --variant", variant).output())
        .contains(
            "Apple = group.n.01",
            "apple = apple.n.01",
            "U.S. = united_states.n.01",
            "Reuters = group.n.01",
            "Ford = group.n.01",
            "Tim Cook = person.n.01",
            "Einstein = einstein.n.01",
            "Mr. = mister.n.01",
            "Zurich = zurich.n.01")
        .doesNotContain("[ORG");
  }

  @Test
  void soItDoesInThePlainClass() {
    assertThat(
            SenseTagger.load()
                .tag(words("Apple bought it"), words("NNP VBD PRP"))
                .get(0)
                .sense()
                .synset())
        .isEqualTo("group.n.01");
  }
}
