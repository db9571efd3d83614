package org.shoalnlp.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Properties;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Locations;

/** A DKPro Core mapping file: the name of the type of annotation that each label gets. */
public final class LabelTypes {
  private static final int MOST_REDIRECTS = 8;

  private final Properties lines = new Properties();

  public LabelTypes(String location) {
    String next = location;
    for (int redirects = 0; next != null; redirects++) {
      if (redirects > MOST_REDIRECTS) {
        throw new ShoalException(location + ": the mapping redirects to itself");
      }
      lines.clear();
      try (InputStream in = Locations.open(next)) {
        lines.load(in);
      } catch (IOException e) {
        throw Failures.of(next, e);
      }
      next = lines.getProperty("__META_REDIRECT__");
    }
  }

  /** The labels that have a line of their own. */
  public List<String> labels() {
    return lines.stringPropertyNames().stream()
        .filter(label -> !label.equals("*") && !label.startsWith("__META_"))
        .toList();
  }

  public boolean has(String label) {
    return lines.containsKey(label);
  }

  /** A type's full name. Without a line for the label or for {@code *}, it is {@code fallback}. */
  public String type(String label, String fallback) {
    String name = lines.getProperty(label, lines.getProperty("*", fallback)).strip();
    return name.contains(".") ? name : lines.getProperty("__META_TYPE_BASE__", "").strip() + name;
  }
}
