package org.shoalnlp.internal.primitive;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;

/** Opens a path, a URL or a {@code classpath:} location. */
public final class Locations {
  public static final String CLASSPATH = "classpath:";

  /** The folder of the bundled models. */
  public static final String MODELS = CLASSPATH + "/org/shoalnlp/models/";

  private Locations() {}

  /** What a {@code classpath:} location names, or null if there is no such thing. */
  public static @Nullable URL resource(String location) {
    String name = location.substring(CLASSPATH.length()).replaceFirst("^/+", "");
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    URL own = Locations.class.getResource("/" + name);
    return own == null && context != null ? context.getResource(name) : own;
  }

  /** The file or folder that a {@code classpath:} location names, also inside a jar. */
  public static synchronized Path onClasspath(String location) {
    try {
      URL resource = resource(location);
      if (resource == null) {
        throw new NoSuchFileException(location);
      }
      URI uri = resource.toURI();
      try {
        return Path.of(uri);
      } catch (FileSystemNotFoundException e) {
        // It stays open, as the class loader's own handle on the jar does.
        return FileSystems.newFileSystem(uri, Map.of()).provider().getPath(uri);
      }
    } catch (IOException e) {
      throw Failures.of(location, e);
    } catch (URISyntaxException e) {
      throw new ShoalException(location + ": not a valid location", e);
    }
  }

  /** Opens a file, which may also be a pipe such as a shell's {@code <(command)}. */
  public static InputStream open(Path file) throws IOException {
    return new FilterInputStream(Files.newInputStream(file)) {
      /** Java 17 would seek to find out, which a pipe refuses. */
      @Override
      public int available() {
        return 0;
      }
    };
  }

  public static InputStream open(String location) throws IOException {
    if (location.startsWith(CLASSPATH)) {
      URL resource = resource(location);
      if (resource == null) {
        throw new NoSuchFileException(location);
      }
      return resource.openStream();
    }
    try {
      return location.matches("(file|jar|https?):.*")
          ? new URL(location).openStream()
          : open(Path.of(location));
    } catch (IllegalArgumentException e) {
      throw new ShoalException(location + ": not a valid path or URL", e);
    }
  }
}
