import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.Variant;
import org.shoalnlp.uima.Pipelines;

/** Runs all layers on a sentence, and prints its chunks. */
public final class FromLibrary {
  public static void main(String[] arguments) throws Exception {
    JCas cas = JCasFactory.createText(arguments[0]);
    Variant variant = arguments.length > 1 ? Variant.valueOf(arguments[1]) : Variant.FAST;
    SimplePipeline.runPipeline(cas, Pipelines.english().withVariant(variant).annotation());
    System.out.println(
        String.join("|", cas.select(Chunk.class).map(Chunk::getCoveredText).toList()));
  }
}
