package org.shoalnlp.internal.app.server;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.shoalnlp.internal.primitive.Cancellation;

/** Does a few requests at a time, and turns away what would only pile up. */
final class Workload {
  private static final long WATCH_MILLISECONDS = 50;

  private final ServerLimits limits;
  private final Semaphore places;
  private final Semaphore bytes;
  private final ExecutorService workers;

  Workload(ServerLimits limits) {
    this.limits = limits;
    places = new Semaphore(limits.workers() + limits.queue());
    bytes = new Semaphore(2 * ServerLimits.PROJECT_BYTES);
    workers = Executors.newFixedThreadPool(limits.workers());
  }

  boolean isFull() {
    return places.availablePermits() == 0;
  }

  /** Reads a body of at most so many bytes, and has a worker answer it. */
  Answer run(Client client, int mostBytes, Function<byte[], Answer> work)
      throws IOException, InterruptedException {
    int size = admit(client, mostBytes);
    Cancellation cancellation = new Cancellation();
    // Whichever side claims the request frees its place, so work that is being stopped still
    // counts.
    AtomicBoolean claimed = new AtomicBoolean();
    try {
      long deadline = System.nanoTime() + limits.time().toNanos();
      byte[] body = read(client, mostBytes, deadline);
      Future<Answer> answer =
          workers.submit(
              () -> {
                if (claimed.getAndSet(true)) {
                  throw tooSlow();
                }
                try {
                  return cancellation.run(() -> work.apply(body));
                } finally {
                  free(size);
                }
              });
      return await(answer, client, deadline);
    } finally {
      cancellation.cancel();
      if (!claimed.getAndSet(true)) {
        free(size);
      }
    }
  }

  /** Takes a place, and returns the bytes that are set aside for the body. */
  private int admit(Client client, int mostBytes) throws InterruptedException {
    long length = client.request().getLength();
    int size = length < 0 ? mostBytes : (int) length;
    if (length <= mostBytes && places.tryAcquire()) {
      if (bytes.tryAcquire(size)) {
        return size;
      }
      places.release();
    }
    client.discardBody(limits.time());
    throw length > mostBytes ? tooLarge(mostBytes) : busy();
  }

  private Answer await(Future<Answer> answer, Client client, long deadline)
      throws InterruptedException {
    while (true) {
      try {
        return answer.get(WATCH_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (System.nanoTime() - deadline > 0) {
          throw tooSlow();
        } else if (client.hasLeft()) {
          throw new Refusal(
              HttpStatus.BAD_REQUEST_400, "the connection was closed before the answer");
        }
      } catch (ExecutionException e) {
        throw e.getCause() instanceof RuntimeException cause
            ? cause
            : new IllegalStateException(e.getCause());
      }
    }
  }

  private byte[] read(Client client, int mostBytes, long deadline)
      throws IOException, InterruptedException {
    InputStream in = Request.asInputStream(client.request());
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    byte[] part = new byte[8192];
    try {
      for (int count = in.read(part); count >= 0; count = in.read(part)) {
        body.write(part, 0, count);
        if (body.size() > mostBytes) {
          client.discardBody(limits.time());
          throw tooLarge(mostBytes);
        } else if (System.nanoTime() - deadline > 0) {
          throw tooSlow();
        }
      }
    } catch (IOException e) {
      if (e.getCause() instanceof TimeoutException) {
        throw tooSlow();
      }
      throw e;
    }
    return body.toByteArray();
  }

  private void free(int size) {
    bytes.release(size);
    places.release();
  }

  private static Refusal tooLarge(int mostBytes) {
    return new Refusal(
        HttpStatus.PAYLOAD_TOO_LARGE_413, "the body has more than " + mostBytes + " bytes");
  }

  static Refusal busy() {
    return new Refusal(HttpStatus.SERVICE_UNAVAILABLE_503, "the server is busy; try again shortly");
  }

  private Refusal tooSlow() {
    return new Refusal(
        HttpStatus.SERVICE_UNAVAILABLE_503,
        "the request took more than " + limits.time().toSeconds() + " seconds");
  }

  /** Returns whether all work has ended. */
  boolean close() throws InterruptedException {
    workers.shutdown();
    return workers.awaitTermination(limits.time().toMillis(), TimeUnit.MILLISECONDS);
  }
}
