package org.shoalnlp.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.shoalnlp.internal.app.server.ServerLimits;
import org.shoalnlp.internal.app.server.ShoalServer;
import org.shoalnlp.internal.layer.segment.SegmentOptions;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.uima.layers.ModelChoice;

/** Times the server on the sentences of CoNLL-2000, and watches its memory. */
public final class ServerLoad {
  private static final int CLIENTS = 16;
  private static final int WARM_UP = 2_000;
  private static final int SHORT_WORDS = 12;
  private static final int REQUESTS = 100_000;

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final String url;

  private ServerLoad(String url) {
    this.url = url;
  }

  public static void main(String[] arguments) throws Exception {
    Workbench bench = Workbench.fromProperties();
    try (ShoalServer server =
        new ShoalServer(
            new ShoalServer.Address("127.0.0.1", 0, List.of(), ""),
            new ModelChoice("en", "fast", List.of()),
            SegmentOptions.DEFAULT,
            bench.folder(),
            ServerLimits.DEFAULT,
            Monitor.SILENT)) {
      new ServerLoad(server.url()).report(shortTexts(bench, "train"), shortTexts(bench, "test"));
    }
  }

  private static List<String> shortTexts(Workbench bench, String part) {
    return bench.sentences(part).stream()
        .filter(sentence -> sentence.size() <= SHORT_WORDS)
        .map(sentence -> sentence.text(0, sentence.size()))
        .distinct()
        .toList();
  }

  private String post(String route, String text) throws IOException, InterruptedException {
    HttpResponse<String> answer =
        client.send(
            HttpRequest.newBuilder(URI.create(url + route))
                .POST(HttpRequest.BodyPublishers.ofString(text))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    if (answer.statusCode() != 200) {
      throw new IOException(answer.body());
    }
    return answer.body();
  }

  private List<String> together(List<String> texts, int count)
      throws InterruptedException, ExecutionException {
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    List<String> answers = new ArrayList<>();
    for (Future<String> answer :
        clients.invokeAll(
            IntStream.range(0, count)
                .<Callable<String>>mapToObj(
                    i -> () -> post("annotate", texts.get(i % texts.size())))
                .toList())) {
      answers.add(answer.get());
    }
    clients.shutdown();
    return answers;
  }

  private void report(List<String> practice, List<String> texts) throws Exception {
    together(practice, WARM_UP);
    List<String> alone = new ArrayList<>();
    double[] milliseconds = new double[texts.size()];
    for (int i = 0; i < milliseconds.length; i++) {
      long started = System.nanoTime();
      alone.add(post("annotate", texts.get(i)));
      milliseconds[i] = (System.nanoTime() - started) / 1e6;
    }
    Arrays.sort(milliseconds);
    System.out.printf(
        "%n| server | |%n|---|---|%n| %d short sentences, each sent once: median; 95th percentile |"
            + " %.1f ms; %.1f ms |%n",
        texts.size(), milliseconds[texts.size() / 2], milliseconds[texts.size() * 95 / 100]);
    System.out.printf(
        "| answers to %d clients at once | %s |%n",
        CLIENTS, together(texts, texts.size()).equals(alone) ? "the same" : "DIFFERENT");
    List<Long> heaps = new ArrayList<>();
    for (int tenth = 0; tenth < 10; tenth++) {
      together(practice, REQUESTS / 10);
      ManagementFactory.getMemoryMXBean().gc();
      heaps.add(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
    }
    System.out.printf(
        "| heap in MB after each tenth of %,d requests, whose texts repeat | %s |%n",
        REQUESTS, heaps);
  }
}
