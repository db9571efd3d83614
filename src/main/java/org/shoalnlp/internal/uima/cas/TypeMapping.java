package org.shoalnlp.internal.uima.cas;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Locations;

/** A DKPro Core mapping file: which type of annotation each label gets. */
public final class TypeMapping {
  private static final int MOST_REDIRECTS = 8;

  private final String location;
  private final Properties types = new Properties();

  public TypeMapping(String location) {
    this.location = location;
    String next = location;
    for (int redirects = 0; next != null; redirects++) {
      if (redirects > MOST_REDIRECTS) {
        throw new ShoalException(location + ": the mapping redirects to itself");
      }
      types.clear();
      try (InputStream in = Locations.open(next)) {
        types.load(in);
      } catch (IOException e) {
        throw Failures.of(next, e);
      }
      next = types.getProperty("__META_REDIRECT__");
    }
  }

  /**
   * An annotation for a label. Without a line for the label or for {@code *}, it is of {@code
   * base}.
   */
  public <T extends Annotation> T create(JCas cas, String label, Class<T> base) {
    String name = types.getProperty(label, types.getProperty("*", base.getName())).strip();
    Type type =
        cas.getTypeSystem()
            .getType(
                name.contains(".")
                    ? name
                    : types.getProperty("__META_TYPE_BASE__", "").strip() + name);
    if (type == null || !cas.getTypeSystem().subsumes(cas.getCasType(base), type)) {
      throw new ShoalException(
          location + ": " + name + " is not a " + base.getSimpleName() + " type");
    }
    return base.cast(cas.getCas().createAnnotation(type, 0, 0));
  }
}
