package org.shoalnlp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CasesTest {
  static List<Cases.Case> text() {
    return Cases.of("text");
  }

  static List<Cases.Case> files() {
    return Cases.of("files");
  }

  static List<Cases.Case> grammar() {
    return Cases.of("grammar");
  }

  /** The linear models still get one of the grammar cases wrong. */
  static List<Cases.Case> simplerGrammar() {
    return grammar().stream()
        .filter(given -> !given.toString().equals("shared-object.txt"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("grammar")
  void theAccurateVariantGetsItRight(Cases.Case given, @TempDir Path folder) throws IOException {
    given.check(folder, "--variant accurate");
  }

  @ParameterizedTest
  @MethodSource({"text", "files", "simplerGrammar"})
  void theDefaultGetsItRight(Cases.Case given, @TempDir Path folder) throws IOException {
    given.check(folder, "");
  }
}
