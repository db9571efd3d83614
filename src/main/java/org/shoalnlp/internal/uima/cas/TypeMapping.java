package org.shoalnlp.internal.uima.cas;

import java.util.HashMap;
import java.util.Map;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.text.LabelTypes;

/** Makes annotations of the types that a DKPro Core mapping file gives their labels. */
public final class TypeMapping {
  private final String location;

  private final Map<String, String> names = new HashMap<>();

  /** The type for all other labels, or the empty string. */
  private final String other;

  public TypeMapping(String location) {
    this.location = location;
    LabelTypes types = new LabelTypes(location);
    other = types.has("*") ? types.type("*", "") : "";
    types.labels().forEach(label -> names.put(label, types.type(label, "")));
  }

  /** Whether a label has a line of its own. */
  boolean lists(String label) {
    return names.containsKey(label);
  }

  /**
   * An annotation for a label. Without a line for the label or for {@code *}, it is of {@code
   * base}.
   */
  public <T extends Annotation> T create(JCas cas, String label, Class<T> base) {
    String name = names.get(label);
    name = name != null ? name : other.isEmpty() ? base.getName() : other;
    Type type = cas.getTypeSystem().getType(name);
    if (type == null || !cas.getTypeSystem().subsumes(cas.getCasType(base), type)) {
      throw new ShoalException(
          location + ": " + name + " is not a " + base.getSimpleName() + " type");
    }
    return base.cast(cas.getCas().createAnnotation(type, 0, 0));
  }
}
