package org.shoalnlp.internal.app.server;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.HostPort;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.app.inception.Recommender;
import org.shoalnlp.internal.layer.segment.SegmentOptions;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.uima.layers.ModelChoice;
import org.shoalnlp.internal.uima.pipeline.EnginePool;

/** A running server. Closing it lets the requests and trainings in progress finish. */
public final class ShoalServer implements AutoCloseable {
  /**
   * Where to listen, and for whom.
   *
   * @param port 0 for any free one
   * @param names more names that the Host header may have
   * @param token the empty string if none is needed
   */
  public record Address(String host, int port, List<String> names, String token) {}

  private final Server jetty = new Server();
  private final GracefulHandler requests = new GracefulHandler();
  private final ServerConnector connector;
  private final EnginePool engines = new EnginePool();
  private final ServerLimits limits;
  private final Workload workload;
  private final Recommender recommender;
  private final String url;

  /**
   * Loads the models and starts to answer; {@code learned} is the folder for INCEpTION's models.
   */
  public ShoalServer(
      Address address,
      ModelChoice choice,
      SegmentOptions options,
      Path learned,
      ServerLimits limits,
      Monitor monitor) {
    this.limits = limits;
    workload = new Workload(limits);
    AnnotateRoute annotate = new AnnotateRoute(engines, choice, options);
    // The rest of the time is for the prediction itself.
    Duration patience = limits.time().multipliedBy(2).dividedBy(3);
    recommender = new Recommender(engines, annotate::choice, learned, patience, monitor);
    connector = listen(address, monitor);
    url = "http://" + HostPort.normalizeHost(address.host) + ":" + connector.getLocalPort() + "/";
    try {
      Guard guard =
          new Guard(
              Stream.concat(Stream.of(address.host), address.names.stream())
                  .map(Forms::lower)
                  .collect(toSet()),
              address.token);
      requests.setHandler(new Routes(guard, workload, annotate, recommender, monitor));
      jetty.setHandler(requests);
      jetty.start();
      Heap.shortage(limits.workers()).ifPresent(monitor::warn);
    } catch (Exception e) {
      connector.close();
      throw Failures.cause(e) instanceof ShoalException known
          ? known
          : new ShoalException("the server cannot start: " + Failures.describe(e), e);
    }
  }

  /**
   * The port is claimed first, so that nobody waits for the models only to hear that it is in use.
   */
  private ServerConnector listen(Address address, Monitor monitor) {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    ServerConnector connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
    connector.setHost(address.host);
    connector.setPort(address.port);
    connector.setIdleTimeout(limits.time().toMillis());
    connector.setShutdownIdleTimeout(limits.time().toMillis());
    jetty.addConnector(connector);
    try {
      if (!InetAddress.getByName(address.host).isLoopbackAddress() && address.token.isEmpty()) {
        monitor.warn(
            "anyone who can reach "
                + address.host
                + " can use this server; set --token or SHOAL_TOKEN");
      }
      connector.open();
    } catch (IOException e) {
      throw new ShoalException(
          "cannot listen on "
              + address.host
              + " port "
              + address.port
              + ": "
              + requireNonNullElse(e.getCause(), e).getMessage()
              + "; choose another with --host or --port",
          e);
    }
    return connector;
  }

  public String url() {
    return url;
  }

  @Override
  public void close() {
    Failures.unwrapping(
        () -> {
          // Jetty's own graceful stop would also wait for connections that are merely kept open.
          var unused = connector.shutdown();
          requests
              .shutdown()
              .completeOnTimeout(null, limits.time().toMillis(), TimeUnit.MILLISECONDS)
              .join();
          jetty.stop();
          boolean idle = workload.close();
          if (recommender.close(limits.time()) && idle) {
            engines.close();
          }
          return idle;
        });
  }
}
