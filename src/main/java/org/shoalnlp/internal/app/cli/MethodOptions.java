package org.shoalnlp.internal.app.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.uima.layers.Layers;
import picocli.CommandLine.Option;

/** How to train. */
final class MethodOptions {
  /** Stands in a command's footer for the list of methods. */
  static final String METHODS = "Methods, the default first:%n@METHODS@";

  static String withMethods(String help) {
    return help.replace(
        "@METHODS@",
        Layers.ALL.stream()
            .map(
                layer ->
                    "  %-7s %s\n"
                        .formatted(layer.name(), String.join(", ", layer.task().methodNames())))
            .collect(joining())
            .stripTrailing());
  }

  @Option(names = "--method", paramLabel = "METHOD", description = "The method to train.")
  @Nullable String method;

  @Option(
      names = "--param",
      paramLabel = "KEY=VALUE",
      description = "A parameter of the method, such as types=NP. May be repeated.")
  List<String> parameters = new ArrayList<>();
}
