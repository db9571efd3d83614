package org.shoalnlp.internal.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Duration;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.source.Encodings;

/** The other end of a request: what it sends, and whether it is still there. */
record Client(Request request, Response response) {
  private static final Duration SILENCE = Duration.ofSeconds(1);
  private static final long PAUSE_MILLISECONDS = 5;

  /** The body's encoding, which is UTF-8 unless the request names another. */
  Charset charset() {
    String type = request.getHeaders().get(HttpHeader.CONTENT_TYPE);
    String name = type == null ? null : MimeTypes.getCharsetFromContentType(type);
    try {
      return name == null ? UTF_8 : Encodings.named(name);
    } catch (ShoalException e) {
      throw new Refusal(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE_415,
          "the charset " + Markup.quote(String.valueOf(name)) + " is unknown; send UTF-8");
    }
  }

  /** Jetty does not watch a connection while its request is worked on, so this looks itself. */
  boolean hasLeft() {
    try {
      int read =
          request
              .getConnectionMetaData()
              .getConnection()
              .getEndPoint()
              .fill(BufferUtil.allocate(1));
      if (read > 0) {
        // That byte began a further request, which the client will have to send again.
        response.getHeaders().put(HttpHeader.CONNECTION, "close");
      }
      return read < 0;
    } catch (IOException e) {
      return true;
    }
  }

  /** Most clients send the whole body before they listen, and miss an answer that cuts them off. */
  void discardBody(Duration most) throws InterruptedException {
    if (request.getHeaders().contains(HttpHeader.EXPECT)
        && Request.getContentBytesRead(request) == 0) {
      return;
    }
    long deadline = System.nanoTime() + most.toNanos();
    for (long heard = System.nanoTime();
        System.nanoTime() - deadline < 0 && System.nanoTime() - heard < SILENCE.toNanos(); ) {
      Content.Chunk chunk = request.read();
      if (chunk == null) {
        Thread.sleep(PAUSE_MILLISECONDS);
        continue;
      }
      chunk.release();
      if (chunk.isLast() || Content.Chunk.isFailure(chunk)) {
        return;
      }
      heard = System.nanoTime();
    }
  }
}
