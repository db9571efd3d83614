package org.shoalnlp.internal.uima.pipeline;

import java.util.List;
import java.util.concurrent.Callable;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.uima.host.Host;
import org.shoalnlp.internal.uima.host.HostedResources;

/** Something that a pipeline can read. */
public interface Documents {
  String language();

  /** A {@code lenient} reader drops XMI annotations of unknown types. */
  CollectionReader reader(boolean lenient, HostedResources resources)
      throws ResourceInitializationException;

  /** Types beyond those of the components. */
  default TypeSystemDescription types() {
    return UIMAFramework.getResourceSpecifierFactory().createTypeSystemDescription();
  }

  /** Runs an engine over the documents, and stops at the first bad one. */
  default void run(Host host, Callable<AnalysisEngineDescription> engine) {
    HostedResources resources = new HostedResources(host);
    Failures.unwrapping(
        () ->
            new Runner(reader(true, resources), null, resources)
                .run(List.of(engine.call()), types(), 1));
  }
}
