package org.shoalnlp.internal.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import java.util.function.BiFunction;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Locations;

/** Makes chunks of the types that a DKPro Core mapping file names for their labels. */
public final class ChunkMapping implements BiFunction<JCas, String, Chunk> {
  private final String location;
  private final Properties types = new Properties();

  public ChunkMapping(String location) {
    this.location = location;
    try (InputStream in = Locations.open(location)) {
      types.load(in);
    } catch (IOException e) {
      throw Failures.of(location, e);
    }
  }

  @Override
  public Chunk apply(JCas cas, String label) {
    String name = types.getProperty(label, types.getProperty("*", Chunk.class.getName())).strip();
    Type type = cas.getTypeSystem().getType(name);
    if (type == null || !(cas.getCas().createAnnotation(type, 0, 0) instanceof Chunk chunk)) {
      throw new ShoalException(location + ": " + name + " is not a chunk type");
    }
    return chunk;
  }
}
