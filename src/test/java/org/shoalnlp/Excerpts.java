package org.shoalnlp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** Copies parts of the real corpora into a folder. Without -Dcorpora=DIR it skips the test. */
record Excerpts(Path folder) {
  static Path original(String name) {
    Path corpora = Path.of(System.getProperty("corpora", ""));
    assumeTrue(Files.isDirectory(corpora.resolve("conll2000")), "no corpora");
    return corpora.resolve(name);
  }

  void copy(String name) throws IOException {
    Files.copy(original(name), place(name));
  }

  /** The first sentences of a file, unpacked. Each sentence has {@code ending} after it. */
  Path first(int sentences, String name, String ending) throws IOException {
    try (InputStream file = Files.newInputStream(original(name));
        InputStream in = name.endsWith(".gz") ? new GZIPInputStream(file) : file) {
      // This encoding keeps every byte as it is.
      String whole = new String(in.readAllBytes(), ISO_8859_1);
      return Files.writeString(
          place(name.replaceFirst("\\.gz$", "")),
          Arrays.stream(whole.split(ending, -1))
              .limit(sentences)
              .collect(joining(ending, "", ending)),
          ISO_8859_1);
    }
  }

  private Path place(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return folder.resolve(name);
  }
}
