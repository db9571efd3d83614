package org.shoalnlp.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** All that a release offered is still there. Today's lists are left in target/surface. */
class ReleasedSurfaceTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");
  private static final List<String> RELEASES = List.of("4f5af88", "fe911e9");

  @Test
  void theReleasedJavaApiIsStillThere() throws Exception {
    compare("java.txt", JavaSurface.lines());
  }

  @Test
  void theReleasedFlagsParametersAndDescriptorsAreStillThere() throws Exception {
    compare("interface.txt", InterfaceSurface.lines());
  }

  private static void compare(String name, List<String> lines) throws IOException {
    Set<String> current = new TreeSet<>(lines);
    Files.write(Files.createDirectories(Path.of("target/surface")).resolve(name), current);
    for (String release : RELEASES) {
      List<String> released = Files.readAllLines(RELEASED.resolve(release).resolve(name));
      assertThat(released).isNotEmpty();
      assertThat(released.stream().filter(line -> !current.contains(line)))
          .as("released in %s, and now gone or changed", release)
          .isEmpty();
    }
  }
}
