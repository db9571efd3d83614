package org.shoalnlp.role;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalnlp.Shell;
import org.shoalnlp.Span;
import org.shoalnlp.Trained;
import org.shoalnlp.internal.io.format.JsonTrees;
import org.shoalnlp.pos.PosTagger;

class RoleLabellerTest {
  private static String roles(String input, Object... options) {
    return Shell.piping(
            input,
            Stream.concat(Stream.of("annotate --layers role"), Arrays.stream(options)).toArray())
        .output()
        .replaceAll("(?s).*?(  roles +|$)(.*)", "$2")
        .replaceAll("\n +\\(.*", "")
        .strip();
  }

  @Test
  void rolesAreExplainedInPlainWords() {
    String sentence = "The bank has given us a loan.";
    assertThat(Shell.piping(sentence, "annotate --layers role").output()).contains("ARG0: giver");
    assertThat(Shell.piping(sentence, "annotate --layers role --to json").output())
        .contains("\"label\":\"ARG0\",\"meaning\":\"giver\"");
  }

  @Test
  void plainWordsGetTheirRoles() {
    List<String> words = List.of("The", "pilot", "has", "given", "us", "a", "chart", ".");
    assertThat(RoleLabeller.load().label(words, PosTagger.load().tag(words)))
        .containsExactly(
            new Proposition(
                3,
                "give",
                "give.01",
                List.of(new Span(0, 2, "ARG0"), new Span(4, 5, "ARG2"), new Span(5, 7, "ARG1"))));
  }

  @Test
  void treesMayHaveTracesAndFunctionTags() {
    assertThat(
            roles(
                "( (S (NP-SBJ-1 (DT The) (NN mast)) (VP (VBD was) (VP (VBN broken) (NP (-NONE-"
                    + " *-1)) (PP (IN by) (NP-LGS (NNS pirates))))) (. .)))"))
        .isEqualTo("break.01 [ARG1 The mast] [ARG0 by pirates]");
  }

  @ParameterizedTest
  @CsvSource({"path, ARG, ARG, C-ARG", "linear, ARG1, ARG0, C-ARG1"})
  void anArgumentInPiecesIsLearned(
      String method, String first, String speaker, String rest, @TempDir Path folder) {
    String sentence =
        """
        d 0 0 The DT (TOP(S(NP* - - (ARG1*
        d 0 1 tide NN *) - - *)
        d 0 2 she PRP (PRN(S(NP*) - - (ARG0*)
        d 0 3 said VBD (VP*))) say say.01 (V*)
        d 0 4 soon RB (ADVP*) - - (C-ARG1*
        d 0 5 turned VBD (VP*))) - - *)

        """;
    Path model = folder.resolve("model");
    Shell.piping(
            sentence.repeat(10), "train role --param wordnet=false --method", method, "-o", model)
        .output();
    assertThat(roles(sentence.replace("tide", "wind"), "--model", model))
        .isEqualTo(
            "say.01 [" + first + " The wind] [" + speaker + " she] [" + rest + " soon turned]");
  }

  @Test
  void onlyMarkedPredicatesAreLabelled() {
    assertThat(
            roles(
                """
                d 0 0 We - - - -
                d 0 1 said - - - -
                d 0 2 ships - - - -
                d 0 3 sink - - sink sink.XX
                """))
        .isEqualTo("sink.01 [ARG1 ships]");
  }

  @Test
  void thePathIsStoredAndItsPatternsReported() {
    Path model = Trained.ROLE_PATH.frozen();
    assertThat(
            Shell.run(
                    "annotate --layers role --to json --model", model, Shell.fixture("roles.conll"))
                .output())
        .contains("\"path\":[\"VB\",\"VP\",\"VP\",\"S\"]");
    assertThat(Shell.run("evaluate role --model", model, Shell.fixture("roles.conll")).output())
        .contains("80.0%  VB* → VP → S\n");
  }

  @Test
  void fastConfidencesReachJsonAndLeaveDkproCoresTypesInXmi() throws Exception {
    String text = "The pilot lent us a chart.";
    JsonNode predicate =
        JsonTrees.parse(Shell.piping(text, "annotate --layers role --to json").output())
            .findPath("predicates")
            .get(0);
    assertThat(predicate.findValues("confidence"))
        .hasSize(4)
        .allSatisfy(confidence -> assertThat(confidence.asDouble()).isBetween(0.5, 1.0));
    assertThat(Shell.piping(text, "annotate --layers role --to xmi").output())
        .contains(":SemPred ", ":SemArg ")
        .doesNotContain("Scored");
  }

  @Test
  void oddTreesDoNotCrashEitherMethod() {
    String deep = "(S (NP (PRP We)) " + "(VP ".repeat(1000) + "(VBD sailed)" + ")".repeat(1001);
    for (Object model :
        List.of("classpath:/org/shoalnlp/models/en-role.model", Trained.ROLE_PATH.frozen())) {
      assertThat(roles("(NP (DT No) (NN verb))", "--model", model)).isEmpty();
      assertThat(roles("( (S (NP (-NONE- *)) (VP (-NONE- *?*))))", "--model", model)).isEmpty();
      assertThat(roles(deep, "--model", model)).startsWith("sail.01");
    }
    assertThat(Shell.piping(deep, "annotate --layers role --to xmi").output()).contains("SemPred");
  }
}
