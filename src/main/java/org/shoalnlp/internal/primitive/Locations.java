package org.shoalnlp.internal.primitive;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.shoalnlp.ShoalException;

/** Opens a path, a URL or a {@code classpath:} location. */
public final class Locations {
  private static final String CLASSPATH = "classpath:";

  private Locations() {}

  public static InputStream open(String location) throws IOException {
    if (location.startsWith(CLASSPATH)) {
      String name = location.substring(CLASSPATH.length()).replaceFirst("^/+", "");
      ClassLoader context = Thread.currentThread().getContextClassLoader();
      InputStream in = Locations.class.getResourceAsStream("/" + name);
      in = in == null && context != null ? context.getResourceAsStream(name) : in;
      if (in == null) {
        throw new NoSuchFileException(location);
      }
      return in;
    }
    try {
      return location.matches("(file|jar|https?):.*")
          ? new URL(location).openStream()
          : Files.newInputStream(Path.of(location));
    } catch (IllegalArgumentException e) {
      throw new ShoalException(location + ": not a valid path or URL", e);
    }
  }
}
