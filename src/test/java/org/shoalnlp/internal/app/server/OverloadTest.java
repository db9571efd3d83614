package org.shoalnlp.internal.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.shoalnlp.Trained;
import org.shoalnlp.internal.app.cli.Main;
import org.shoalnlp.internal.layer.accurate.Accurate;
import org.shoalnlp.internal.model.Memo;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.primitive.Cancellation;
import org.shoalnlp.internal.text.PlainSentence;

/** Work that nobody waits for ends, and the server owns up to its own troubles. */
class OverloadTest {
  private static final ServerLimits ONE_AT_A_TIME = new ServerLimits(1, 0, Duration.ofMinutes(5));

  @TempDir Path folder;

  /** No two sentences are alike, so each costs the encoder a run. */
  private static byte[] longText(int sentences) {
    return IntStream.range(0, sentences)
        .mapToObj(i -> "Boat " + i + " left. ")
        .collect(joining())
        .getBytes(UTF_8);
  }

  private static void awaitHealth(Served served, int status) throws Exception {
    while (served.send("GET", "health", "").statusCode() != status) {
      Thread.sleep(10);
    }
  }

  @Test
  @Timeout(120)
  void aRequestIsStoppedWhenItsClientLeavesOrItsTimeIsUp() throws Exception {
    for (boolean leaves : new boolean[] {true, false}) {
      Workload workload =
          new Workload(leaves ? ONE_AT_A_TIME : new ServerLimits(1, 0, Duration.ofSeconds(1)));
      CountDownLatch started = new CountDownLatch(1);
      CountDownLatch stopped = new CountDownLatch(1);
      Server jetty =
          serving(
              workload,
              body -> {
                started.countDown();
                try {
                  while (true) {
                    Cancellation.check();
                    LockSupport.parkNanos(1_000_000);
                  }
                } finally {
                  stopped.countDown();
                }
              });
      try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), jetty.getURI().getPort())) {
        socket
            .getOutputStream()
            .write(
                "POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: 0\r\n\r\n".getBytes(UTF_8));
        started.await();
        if (leaves) {
          socket.shutdownOutput();
        }
        stopped.await();
      } finally {
        jetty.stop();
      }
      assertThat(workload.close()).isTrue();
    }
  }

  private static Server serving(Workload workload, Function<byte[], Answer> work) throws Exception {
    Server jetty = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    jetty.setHandler(
        new Handler.Abstract() {
          @Override
          public boolean handle(Request request, Response response, Callback callback)
              throws Exception {
            workload.run(new Client(request, response), 1, work);
            return false;
          }
        });
    jetty.start();
    return jetty;
  }

  @Test
  void theAccurateModelStopsBetweenSentences() {
    List<PlainSentence> sentences = List.of(new PlainSentence("Hi"), new PlainSentence("Bye"));
    Model model = Accurate.TASK.load(Accurate.bundled()).model();
    Cancellation cancellation = new Cancellation();
    cancellation.cancel();
    assertThatThrownBy(
            () ->
                cancellation.run(
                    () -> {
                      model.annotate(
                          new org.shoalnlp.internal.model.Request(
                              "pos", sentences, false, Memo.NONE, 1));
                      return sentences;
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(sentences).noneMatch(PlainSentence::hasTags);
  }

  @Test
  @Timeout(120)
  void healthTellsOfAFullQueue() throws Exception {
    try (Served served = new Served(folder, "", ONE_AT_A_TIME)) {
      try (Socket waiting =
          served.begin(
              "POST /annotate HTTP/1.1",
              "Host: localhost",
              "Expect: 100-continue",
              "Content-Length: 3")) {
        assertThat(Served.status(waiting)).isEqualTo(100);
        assertThat(served.send("GET", "health", "").statusCode()).isEqualTo(503);
      }
      awaitHealth(served, 200);
    }
  }

  @Test
  void aModelThatHasGoneIsTheServersFailure() throws Exception {
    Path model = Files.copy(Trained.CHUNK_HMM.frozen(), folder.resolve("chunk.model"));
    try (Served served = new Served(folder, "", ONE_AT_A_TIME, 0, List.of(model.toString()))) {
      Files.delete(model);
      assertThat(served.post("annotate?layers=chunk", "Hi.").statusCode()).isEqualTo(500);
      assertThat(served.warnings).singleElement().asString().contains("chunk.model");
      served.warnings.clear();
    }
  }

  @Test
  void aSmallHeapIsToldWhatItNeeds() {
    assertThat(Heap.shortage(200L << 20, 491L << 20, 2))
        .hasValue(
            "the server needs about 712 MB of memory and has 491, so it may stall; start it with"
                + " JAVA_OPTS=-Xmx1024m");
    assertThat(Heap.shortage(200L << 20, 910L << 20, 2)).isEmpty();
  }

  @Test
  @Timeout(300)
  void aSignalLetsARunningAccurateRequestFinish() throws Exception {
    Process server =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                "--port",
                "0",
                "--variant",
                "accurate",
                "--data",
                folder.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    byte[] text = longText(100);
    try (Socket socket =
        new Socket(
            InetAddress.getLoopbackAddress(),
            Integer.parseInt(
                server.inputReader(UTF_8).readLine().replaceAll(".*:(\\d+)/.*", "$1")))) {
      socket
          .getOutputStream()
          .write(
              ("POST /annotate?layers=pos HTTP/1.1\r\n"
                      + "Host: localhost\r\n"
                      + "Expect: 100-continue\r\n"
                      + "Content-Length: "
                      + text.length
                      + "\r\n\r\n")
                  .getBytes(UTF_8));
      assertThat(Served.status(socket)).isEqualTo(100);
      server.toHandle().destroy();
      socket.getOutputStream().write(text);
      assertThat(Served.status(socket)).isEqualTo(200);
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .contains("\"text\":\"99\",\"pos\":\"CD\"");
      assertThat(server.waitFor()).isZero();
    } finally {
      server.destroyForcibly();
    }
  }
}
