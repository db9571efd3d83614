package org.shoalnlp.release;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.UIMAFramework;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.FeatureDescription;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.util.XMLInputSource;
import org.shoalnlp.internal.app.cli.Main;
import org.shoalnlp.internal.io.format.Format;
import org.shoalnlp.internal.uima.layers.Layers;
import org.shoalnlp.spark.SparkJob;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** A line for each command, flag, format, method, descriptor, parameter and type. */
final class InterfaceSurface {
  private InterfaceSurface() {}

  static List<String> lines() throws Exception {
    List<String> lines = new ArrayList<>();
    command("shoal", Main.parserFor(), lines);
    command("spark", new CommandLine(SparkJob.class), lines);
    Format.INPUTS.forEach(format -> lines.add("input " + format.label()));
    Format.OUTPUTS.forEach(format -> lines.add("output " + format.label()));
    methods(lines);
    for (File folder : new File("desc").listFiles()) {
      for (File file : folder.listFiles()) {
        descriptor(folder.getName() + "/" + file.getName(), file, lines);
      }
    }
    types(lines);
    return lines;
  }

  private static void command(String name, CommandLine command, List<String> lines) {
    lines.add("command " + name);
    for (OptionSpec option : command.getCommandSpec().options()) {
      for (String flag : option.names()) {
        lines.add("flag %s %s takes %s".formatted(name, flag, option.arity()));
      }
    }
    command
        .getHelp()
        .subcommands()
        .keySet()
        .forEach(word -> command(name + " " + word, command.getSubcommands().get(word), lines));
  }

  private static void methods(List<String> lines) {
    for (String task : Layers.names()) {
      for (String method : Layers.named(task).task().methodNames()) {
        String name = "training " + task + " " + method;
        lines.add(name);
        Layers.named(task)
            .task()
            .training(method, List.of())
            .parameters()
            .keySet()
            .forEach(parameter -> lines.add(name + " " + parameter));
      }
    }
  }

  private static void descriptor(String name, File file, List<String> lines) throws Exception {
    lines.add("descriptor " + name);
    if (UIMAFramework.getXMLParser().parse(new XMLInputSource(file))
        instanceof ResourceCreationSpecifier component) {
      for (ConfigurationParameter parameter :
          component
              .getMetaData()
              .getConfigurationParameterDeclarations()
              .getConfigurationParameters()) {
        String line =
            "parameter %s %s: %s%s"
                .formatted(
                    name,
                    parameter.getName(),
                    parameter.getType(),
                    parameter.isMultiValued() ? "[]" : "");
        lines.add(line);
        lines.add(line + (parameter.isMandatory() ? "" : " optional"));
      }
    }
  }

  private static void types(List<String> lines) throws Exception {
    for (TypeDescription type :
        UIMAFramework.getXMLParser()
            .parseTypeSystemDescription(new XMLInputSource("typesystem/ShoalTypes.xml"))
            .getTypes()) {
      lines.add("type " + type.getName() + " is " + type.getSupertypeName());
      for (FeatureDescription feature : type.getFeatures()) {
        lines.add(
            "feature %s.%s: %s"
                .formatted(type.getName(), feature.getName(), feature.getRangeTypeName()));
      }
    }
  }
}
