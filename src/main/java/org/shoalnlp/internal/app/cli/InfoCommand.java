package org.shoalnlp.internal.app.cli;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.model.ModelHeader;
import org.shoalnlp.internal.uima.flow.Tasks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Shows what a model is and what it was trained on.")
final class InfoCommand extends Subcommand {
  @Parameters(
      paramLabel = "MODEL",
      description = "A model file, or a task's name for its bundled model.")
  private String model;

  @Override
  boolean run(Terminal terminal) {
    ModelFile file =
        ModelFile.open(
            Tasks.names().contains(model) && !new File(model).isFile()
                ? Tasks.named(model).bundled("en")
                : model);
    ModelHeader header = file.header();
    if (!Tasks.names().contains(header.task())) {
      throw new ShoalException(
          model
              + ": the model's task '"
              + header.task()
              + "' is unknown to this Shoal; upgrade Shoal");
    }
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("task", header.task());
    rows.put("method", header.method());
    rows.put("language", header.language());
    rows.put("parameters", String.join(" ", header.assignments()));
    rows.put("size", file.size() + " bytes");
    rows.put("written by", "Shoal " + header.shoalVersion());
    rows.putAll(new TreeMap<>(Tasks.named(header.task()).load(file).model().facts()));
    rows.put("trained on", String.join("\n", header.corpora()));
    int width = rows.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    rows.forEach(
        (name, value) ->
            terminal.print(
                name
                    + " ".repeat(width - name.length())
                    + value.replace("\n", "\n" + " ".repeat(width))
                    + "\n"));
    return true;
  }
}
