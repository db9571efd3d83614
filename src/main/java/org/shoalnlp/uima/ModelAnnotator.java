package org.shoalnlp.uima;

import static java.util.Objects.requireNonNullElse;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.segment.EnglishSegmenter;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.cas.Alignment;
import org.shoalnlp.internal.uima.cas.CasCodec;
import org.shoalnlp.internal.uima.cas.DocumentMemo;
import org.shoalnlp.internal.uima.cas.LayerStore;
import org.shoalnlp.internal.uima.cas.Origin;
import org.shoalnlp.internal.uima.layers.Layer;
import org.shoalnlp.internal.uima.layers.Layers;

/** An annotator of one layer. It loads a model once, and shares it with all other instances. */
abstract class ModelAnnotator extends Component {
  /** The language of the text. When set, a document that states another gets only a warning. */
  public static final String PARAM_LANGUAGE = "language";

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** A model's path, URL or {@code classpath:} location. By default the bundled model is used. */
  public static final String PARAM_MODEL_LOCATION = "modelLocation";

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  /**
   * {@code fast}, the default, or {@code accurate}. Any other name picks {@code
   * org/shoalnlp/models/LANGUAGE-TASK-VARIANT.model} from the classpath.
   */
  public static final String PARAM_VARIANT = "modelVariant";

  @ConfigurationParameter(name = PARAM_VARIANT, mandatory = false)
  private @Nullable String variant;

  /** Whether to leave this annotator's layer alone where it exists, instead of replacing it. */
  public static final String PARAM_KEEP_EXISTING = "keepExisting";

  @ConfigurationParameter(name = PARAM_KEEP_EXISTING, mandatory = false)
  private boolean keepExisting;

  /** How many threads the accurate variant may use on one document; 1 by default. */
  public static final String PARAM_THREADS = "threads";

  @ConfigurationParameter(name = PARAM_THREADS, mandatory = false)
  private int threads = 1;

  /** A model in use, with where it came from. */
  record Choice(String location, Loaded<?> loaded) {}

  private final Layer layer;

  /** By language. The first is loaded at the start, and another when a document asks for it. */
  private final Map<String, Choice> choices = new LinkedHashMap<>();

  private final Set<String> warnings = new HashSet<>();

  ModelAnnotator(String layer) {
    this.layer = Layers.named(layer);
  }

  @Override
  void reset() {
    language = null;
    modelLocation = null;
    variant = null;
    keepExisting = false;
    threads = 1;
  }

  @Override
  void prepare() {
    destroy();
    if (threads < 1) {
      throw new SettingException(PARAM_THREADS + " must be at least 1");
    }
    load(Languages.primary(requireNonNullElse(language, Languages.ENGLISH)));
  }

  private Choice load(String wanted) {
    String location =
        modelLocation != null
            ? modelLocation
            : Catalog.bundled(layer.task(), wanted, requireNonNullElse(variant, Catalog.DEFAULT));
    Choice choice = new Choice(location, Catalog.load(layer.task(), location));
    choice.loaded.join();
    choices.put(Languages.primary(choice.loaded.header().language()), choice);
    return choice;
  }

  /** The model that was loaded at the start. */
  final Choice first() {
    return choices.values().iterator().next();
  }

  private Choice choose(JCas cas) {
    String stated = languageOf(cas);
    if (stated.isEmpty() || choices.containsKey(stated)) {
      return choices.getOrDefault(stated, first());
    }
    String mismatch =
        "the document is in '"
            + stated
            + "' but the "
            + layer.name()
            + " model is for '"
            + first().loaded.header().language()
            + "'";
    if (language != null) {

      if (warnings.add(stated) && DocumentMemo.isFirstToWarn(cas)) {
        host()
            .monitor()
            .warn(Origin.documentId(cas) + ": " + mismatch + ", so its answers will be poor");
      }
      return first();
    }
    if (modelLocation == null && stated.equals(Languages.CHINESE)) {
      return load(stated);
    }
    throw refused(
        cas,
        mismatch + "; set modelLocation to a model for it, or set language to go on regardless");
  }

  /** Where the answers go. */
  LayerStore store() {
    return layer.store();
  }

  /** Called when a document has been annotated. */
  void annotated(JCas cas, Choice choice) {}

  @Override
  final void handle(JCas cas) {
    Choice choice = choose(cas);
    Model model = choice.loaded.model();
    boolean findsWords =
        model.provides().contains(Model.TOKENS) && CasCodec.has(cas, Sentence.class);
    if (!findsWords) {
      requireTokens(cas);
    }
    if (keepExisting && store().isComplete(cas)) {
      return;
    }
    Alignment alignment = CasCodec.forModel(cas, findsWords);
    readInputs(cas, choice.loaded, alignment, findsWords);
    warnOfContractions(cas, choice, alignment.sentences());
    model.annotate(
        new Request(
            layer.name(),
            alignment.sentences(),
            store().hasMarks(cas),
            DocumentMemo.of(cas),
            threads));
    if (findsWords) {
      alignment.addTokens();
      Layers.ALL.stream()
          .filter(other -> !other.equals(layer) && model.provides().contains(other.name()))
          .forEach(other -> other.store().add(cas, alignment));
    }
    if (!(keepExisting && store().isByWord())) {
      store().remove(cas);
    }
    store().add(cas, alignment);
    annotated(cas, choice);
  }

  private void readInputs(JCas cas, Loaded<?> loaded, Alignment alignment, boolean findsItsOwn) {
    Model model = loaded.model();
    for (Layer input : Layers.ALL) {
      boolean required = model.requires().contains(input.name()) && !input.equals(layer);
      if (required || model.uses(layer.name()).contains(input.name())) {
        input.store().read(cas, alignment);
      }
      boolean isTags = input.name().equals(Tagging.LAYER);
      // A model trained without tags is used without them.
      if (required && !(isTags && loaded.header().tags().isEmpty())) {
        if (isTags) {
          TagSets.require(cas, loaded.header(), layer.name(), alignment.sentences());
        } else if (input.name().equals(Chunking.LAYER)
            && first().location.startsWith(Locations.MODELS)) {
          TagSets.requireChunks(cas, alignment.sentences());
        }
        if (!findsItsOwn && input.store().isLacking(cas, alignment.sentences())) {
          throw missing(
              cas,
              input.store().type().getSimpleName(),
              input.annotator()
                  + " or another "
                  + Forms.lower(input.annotator().replaceFirst("^Shoal(Pos)?", "")));
        }
      }
    }
  }

  private void warnOfContractions(JCas cas, Choice choice, List<PlainSentence> sentences) {
    if (layer.name().equals(Tagging.LAYER)
        && choice.location.startsWith(Locations.MODELS)
        && !warnings.contains("contractions")) {
      EnglishSegmenter.wholeContraction(sentences)
          .ifPresent(
              word -> {
                warnings.add("contractions");
                host()
                    .monitor()
                    .warn(
                        Origin.documentId(cas)
                            + ": the tokens leave contractions such as "
                            + Markup.quote(word)
                            + " whole, and the models expect them split; use ShoalSegmenter for"
                            + " better answers");
              });
    }
  }

  @Override
  public void destroy() {
    choices.values().forEach(choice -> choice.loaded.leave());
    choices.clear();
    warnings.clear();
  }
}
