package org.shoalnlp.internal.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to train. */
final class MethodOptions {
  static final String METHODS =
      """

      Methods, the default first:
        pos     perceptron, crf
        chunk   perceptron, crf, neighbor, hmm, lexicalized-hmm
        clause  spans, hmm
        sense   linear, neighbor, hierarchical-crf
        role    linear, path
      """;

  @Option(names = "--method", paramLabel = "METHOD", description = "The method to train.")
  @Nullable String method;

  @Option(
      names = "--param",
      paramLabel = "KEY=VALUE",
      description = "A parameter of the method, such as types=NP. May be repeated.")
  List<String> parameters = new ArrayList<>();
}
