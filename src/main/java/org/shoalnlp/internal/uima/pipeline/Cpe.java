package org.shoalnlp.internal.uima.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionProcessingEngine;
import org.apache.uima.collection.EntityProcessStatus;
import org.apache.uima.collection.StatusCallbackListener;
import org.apache.uima.collection.impl.metadata.cpe.CpeDescriptorFactory;
import org.apache.uima.collection.metadata.CpeCasProcessor;
import org.apache.uima.collection.metadata.CpeCollectionReader;
import org.apache.uima.collection.metadata.CpeCollectionReaderIterator;
import org.apache.uima.collection.metadata.CpeComponentDescriptor;
import org.apache.uima.collection.metadata.CpeDescription;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.ResourceSpecifier;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.uima.host.Host;
import org.shoalnlp.internal.uima.host.HostedResources;

/** Runs a collection processing engine from its descriptor, and waits for it. */
public final class Cpe implements StatusCallbackListener {
  private final Host host;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final Set<String> failures = ConcurrentHashMap.newKeySet();

  private Cpe(Host host) {
    this.host = host;
  }

  /** Returns whether nothing failed. */
  public static boolean run(CpeDescription description, List<String> assignments, Host host)
      throws Exception {
    Overrides overrides = new Overrides();
    for (CpeCollectionReader reader : description.getAllCollectionCollectionReaders()) {
      CpeCollectionReaderIterator iterator = reader.getCollectionIterator();
      if (iterator.getConfigurationParameterSettings() == null) {
        iterator.setConfigurationParameterSettings(
            CpeDescriptorFactory.produceCasProcessorConfigurationParameterSettings());
      }
      ResourceCreationSpecifier specifier =
          (ResourceCreationSpecifier) resolve(iterator.getDescriptor());
      overrides.offer(
          specifier.getMetaData().getName(),
          specifier,
          iterator.getConfigurationParameterSettings()::setParameterValue);
    }
    for (CpeCasProcessor processor : description.getCpeCasProcessors().getAllCpeCasProcessors()) {
      if (processor.getConfigurationParameterSettings() == null) {
        processor.setConfigurationParameterSettings(
            CpeDescriptorFactory.produceCasProcessorConfigurationParameterSettings());
      }
      overrides.offer(
          processor.getName(),
          resolve(processor.getCpeComponentDescriptor()),
          processor.getConfigurationParameterSettings()::setParameterValue);
    }
    overrides.apply(assignments);
    Cpe listener = new Cpe(host);
    CollectionProcessingEngine engine =
        UIMAFramework.produceCollectionProcessingEngine(
            description, new HostedResources(host), null);
    engine.addStatusCallbackListener(listener);
    PrintStream standard = System.err;
    System.setErr(withoutStackTraces(standard));
    try {
      engine.process();
      listener.ended.await();
    } finally {
      System.setErr(standard);
    }
    return listener.failures.isEmpty();
  }

  /** A CPE prints the trace of each failure that it also tells its listeners of. */
  private static PrintStream withoutStackTraces(PrintStream err) {
    return new PrintStream(err, true, UTF_8) {
      @Override
      public void println(@Nullable Object line) {
        // Throwable prints every line of a trace through this overload.
        if (System.getenv("SHOAL_DEBUG") != null) {
          super.println(line);
        }
      }
    };
  }

  private static ResourceSpecifier resolve(CpeComponentDescriptor descriptor)
      throws UIMAException, IOException {
    return UIMAFramework.getXMLParser()
        .parseResourceSpecifier(
            new XMLInputSource(
                descriptor.findAbsoluteUrl(UIMAFramework.newDefaultResourceManager())));
  }

  @Override
  public void entityProcessComplete(@Nullable CAS cas, EntityProcessStatus status) {
    if (status.isException()) {
      host.lostDocument();
      status.getExceptions().stream()
          .map(Failures::describe)
          .filter(failures::add)
          .forEach(host.monitor()::warn);
    }
  }

  @Override
  public void collectionProcessComplete() {
    ended.countDown();
  }

  @Override
  public void aborted() {
    if (failures.isEmpty() && failures.add("aborted")) {
      host.monitor().warn("the collection processing engine was aborted");
    }
    ended.countDown();
  }

  @Override
  public void initializationComplete() {}

  @Override
  public void batchProcessComplete() {}

  @Override
  public void paused() {}

  @Override
  public void resumed() {}
}
