package org.shoalnlp.internal.app.server;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/** Does a few requests at a time, and turns away what would only pile up. */
final class Workload {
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

  /** Reads a body of at most so many bytes, and has a worker answer it. */
  Answer run(Request request, int mostBytes, Function<byte[], Answer> work)
      throws IOException, InterruptedException {
    if (request.getLength() > mostBytes) {
      throw tooLarge(mostBytes);
    }
    int size = request.getLength() < 0 ? mostBytes : (int) request.getLength();
    if (!places.tryAcquire()) {
      throw busy();
    } else if (!bytes.tryAcquire(size)) {
      places.release();
      throw busy();
    }
    // Whichever side claims the request frees its place, so work that overruns still counts.
    AtomicBoolean claimed = new AtomicBoolean();
    try {
      long deadline = System.nanoTime() + limits.time().toNanos();
      byte[] body = read(Request.asInputStream(request), mostBytes, deadline);
      return workers
          .submit(
              () -> {
                if (claimed.getAndSet(true)) {
                  throw tooSlow();
                }
                try {
                  return work.apply(body);
                } finally {
                  free(size);
                }
              })
          .get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw tooSlow();
    } catch (IOException e) {
      if (e.getCause() instanceof TimeoutException) {
        throw tooSlow();
      }
      throw e;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } finally {
      if (!claimed.getAndSet(true)) {
        free(size);
      }
    }
  }

  private byte[] read(InputStream in, int mostBytes, long deadline) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    byte[] part = new byte[8192];
    for (int count = in.read(part); count >= 0; count = in.read(part)) {
      body.write(part, 0, count);
      if (body.size() > mostBytes) {
        throw tooLarge(mostBytes);
      } else if (System.nanoTime() - deadline > 0) {
        throw tooSlow();
      }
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

  private static Refusal busy() {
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
