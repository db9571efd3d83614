package org.shoalnlp.internal.uima.pipeline;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.apache.uima.util.XMLizable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.Failures;

/** Finds and parses descriptors. */
public final class Descriptors {
  private static final List<String> FOLDERS =
      List.of("readers", "annotators", "trainers", "writers", "evaluators", "aggregates", "cpe");

  private Descriptors() {}

  /** Takes a file, a name to import, or the bare name of one of Shoal's own descriptors. */
  public static XMLizable parse(String name) {
    try {
      return UIMAFramework.getXMLParser().parse(new XMLInputSource(locate(name)));
    } catch (IOException e) {
      throw Failures.of(name, e);
    } catch (InvalidXMLException e) {
      Throwable cause = Failures.cause(e);
      String line =
          cause instanceof org.xml.sax.SAXParseException where ? ":" + where.getLineNumber() : "";
      throw new ShoalException(
          name + line + ": not a valid descriptor: " + Failures.describe(e), e);
    }
  }

  private static URL locate(String name) throws IOException {
    File file = new File(name);
    if (file.isFile()) {
      return file.toURI().toURL();
    }
    return Stream.concat(
            FOLDERS.stream().map(folder -> "org/shoalnlp/desc/" + folder + "/" + name),
            Stream.of(name.replace('.', '/')))
        .map(path -> Descriptors.class.getResource("/" + path + ".xml"))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(() -> new NoSuchFileException(name));
  }
}
