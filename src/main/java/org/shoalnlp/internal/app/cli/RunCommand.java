package org.shoalnlp.internal.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.collection.metadata.CpeDescription;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.util.XMLizable;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.uima.host.HostedResources;
import org.shoalnlp.internal.uima.pipeline.Cpe;
import org.shoalnlp.internal.uima.pipeline.Descriptors;
import org.shoalnlp.internal.uima.pipeline.Overrides;
import org.shoalnlp.internal.uima.pipeline.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Runs a CPE descriptor, or a reader and engines.",
    footer =
        "%nExamples:%n  shoal run AnnotateFolder --param sourceLocation=in --param"
            + " targetLocation=out%n  shoal run TextReader ShallowParser Conll2000Writer \\%n   "
            + " --param sourceLocation=a.txt%n%nPut the classes of other components on"
            + " SHOAL_CLASSPATH.")
final class RunCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DESCRIPTOR",
      description = "A file, a name to import, or the name of one in desc/.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--param",
      paramLabel = "[COMPONENT.]NAME=VALUE",
      description =
          "Overrides a parameter. Repeat it for more parameters, or more values of a list.")
  private List<String> assignments = new ArrayList<>();

  @Override
  boolean run(Terminal terminal) {
    List<XMLizable> descriptors = names.stream().map(Descriptors::parse).toList();
    return Failures.unwrapping(
        () -> {
          if (descriptors.size() == 1 && descriptors.get(0) instanceof CpeDescription cpe) {
            if (!Cpe.run(cpe, assignments, terminal)) {
              return false;
            }
            terminal.requireFinished();
            return true;
          }
          if (!(descriptors.get(0) instanceof CollectionReaderDescription reader)
              || descriptors.size() == 1) {
            throw new SettingException(
                "give one CPE descriptor, or a reader's descriptor and then those of the engines");
          }
          Overrides overrides = new Overrides();
          offer(overrides, reader);
          List<AnalysisEngineDescription> engines = new ArrayList<>();
          for (int i = 1; i < descriptors.size(); i++) {
            if (!(descriptors.get(i) instanceof AnalysisEngineDescription engine)) {
              throw new SettingException(names.get(i) + " does not describe an analysis engine");
            }
            offer(overrides, engine);
            engines.add(engine);
          }
          overrides.apply(assignments);
          HostedResources resources = new HostedResources(terminal.besideResults());
          return new Runner(
                  UIMAFramework.produceCollectionReader(reader, resources, null), null, resources)
              .skippingBadFiles(engines.stream().allMatch(RunCommand::survivesBadFiles))
              .run(
                  engines,
                  UIMAFramework.getResourceSpecifierFactory().createTypeSystemDescription(),
                  1);
        });
  }

  /**
   * A model or a score from part of a corpus would mislead; annotated files are useful one by one.
   * Shoal's own trainers and evaluators hear of losses from their host, wherever they are nested.
   * Other people's can only be told by their names.
   */
  private static boolean survivesBadFiles(AnalysisEngineDescription engine) {
    return !(engine.getMetaData().getName() + " " + engine.getImplementationName())
        .matches("(?s).*(Train|Evaluat).*");
  }

  private static void offer(Overrides overrides, ResourceCreationSpecifier component) {
    overrides.offer(
        component.getMetaData().getName(),
        component,
        component.getMetaData().getConfigurationParameterSettings()::setParameterValue);
  }
}
