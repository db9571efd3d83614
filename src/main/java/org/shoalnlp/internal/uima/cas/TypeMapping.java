package org.shoalnlp.internal.uima.cas;

import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.text.LabelTypes;

/** Makes annotations of the types that a DKPro Core mapping file gives their labels. */
public final class TypeMapping {
  private final String location;
  private final LabelTypes types;

  public TypeMapping(String location) {
    this.location = location;
    types = new LabelTypes(location);
  }

  /**
   * An annotation for a label. Without a line for the label or for {@code *}, it is of {@code
   * base}.
   */
  public <T extends Annotation> T create(JCas cas, String label, Class<T> base) {
    String name = types.type(label, base.getName());
    Type type = cas.getTypeSystem().getType(name);
    if (type == null || !cas.getTypeSystem().subsumes(cas.getCasType(base), type)) {
      throw new ShoalException(
          location + ": " + name + " is not a " + base.getSimpleName() + " type");
    }
    return base.cast(cas.getCas().createAnnotation(type, 0, 0));
  }
}
