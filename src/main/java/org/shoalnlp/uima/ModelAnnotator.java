package org.shoalnlp.uima;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.ModelHeader;
import org.shoalnlp.internal.model.Task;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.cas.CasCodec;
import org.shoalnlp.internal.uima.cas.CasSentence;

/** An annotator that loads a model once, and shares it with all other instances. */
abstract class ModelAnnotator<M extends Model> extends Component {
  /** The language of the text. When set, the document's own language is not looked at. */
  public static final String PARAM_LANGUAGE = "language";

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** A model's path, URL or {@code classpath:} location. By default the bundled model is used. */
  public static final String PARAM_MODEL_LOCATION = "modelLocation";

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  /** Picks {@code org/shoalnlp/models/LANGUAGE-TASK-VARIANT.model} from the classpath. */
  public static final String PARAM_VARIANT = "modelVariant";

  @ConfigurationParameter(name = PARAM_VARIANT, mandatory = false)
  private String variant = Task.DEFAULT_VARIANT;

  /** Whether to leave this annotator's layer alone where it exists, instead of replacing it. */
  public static final String PARAM_KEEP_EXISTING = "keepExisting";

  @ConfigurationParameter(name = PARAM_KEEP_EXISTING, mandatory = false)
  private boolean keepExisting;

  private final Task<M> task;
  private @Nullable Loaded<M> loaded;

  ModelAnnotator(Task<M> task) {
    this.task = task;
  }

  @Override
  void prepare() {
    loaded =
        task.load(
            modelLocation != null
                ? modelLocation
                : task.bundled(primary(requireNonNullElse(language, "en")), variant));
  }

  @Override
  final void handle(JCas cas) {
    String stated = languageOf(cas);
    if (language == null && !stated.isEmpty() && !stated.equals(primary(header().language()))) {
      throw refused(
          cas,
          "the document is in '"
              + stated
              + "' but the "
              + task.name()
              + " model is for '"
              + header().language()
              + "'; set modelLocation to a model for it, or set language to go on regardless");
    }
    annotate(cas, model());
  }

  final M model() {
    return requireNonNull(loaded).model();
  }

  abstract void annotate(JCas cas, M model);

  final ModelHeader header() {
    return requireNonNull(loaded).header();
  }

  final boolean keepsExisting() {
    return keepExisting;
  }

  /** The sentences that have tokens. */
  final List<CasSentence> sentences(JCas cas) {
    requireTokens(cas);
    return CasSentence.all(cas).stream().filter(sentence -> sentence.size() > 0).toList();
  }

  /** The sentences with the wanted parts. They must have tags that the model knows. */
  final List<PlainSentence> taggedSentences(
      JCas cas, List<CasSentence> sentences, CasCodec.Part... parts) {
    TagSets.require(cas, header());
    List<PlainSentence> plain = CasCodec.read(cas, sentences, CasSentence::modelWords, parts);
    plain.forEach(sentence -> requireTags(cas, sentence.tags()));
    return plain;
  }

  /** A few words, or a line of symbols, may well have no chunk; a noun with a verb always has. */
  final void requireChunks(JCas cas, List<PlainSentence> sentences) {
    if (!CasCodec.has(cas, Chunk.class)
        && sentences.stream()
            .map(sentence -> String.join(" ", sentence.tags()))
            .anyMatch(
                tags -> tags.contains("VB") && (tags.contains("NN") || tags.contains("PRP")))) {
      throw missing(cas, "Chunk", "ShoalChunker or another chunker");
    }
  }

  final String[] requireTags(JCas cas, String[] tags) {
    for (String tag : tags) {
      if (tag.isEmpty()) {
        throw missing(cas, "POS", "ShoalPosTagger or another tagger");
      }
    }
    return tags;
  }
}
