package org.shoalnlp.uima;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.UimaContext;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.collection.CollectionException;
import org.apache.uima.fit.component.JCasCollectionReader_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.Progress;
import org.apache.uima.util.ProgressImpl;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.io.format.Format;
import org.shoalnlp.internal.io.format.TableColumns;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.MissingLibraryException;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.text.source.SkippedInput;
import org.shoalnlp.internal.text.source.Source;
import org.shoalnlp.internal.uima.files.Input;
import org.shoalnlp.internal.uima.files.OpenInput;
import org.shoalnlp.internal.uima.host.Host;
import org.shoalnlp.internal.uima.host.HostedResources;

/**
 * Reads files of any supported format, with all the layers they hold. A large file is cut into
 * documents of about 100,000 characters. After a bad file has raised its exception, reading can go
 * on with the next, and {@link #PARAM_SKIP_BAD} raises none.
 */
@ResourceMetaData(name = "Shoal corpus reader")
@TypeCapability(outputs = TypeNames.METADATA)
public final class CorpusReader extends JCasCollectionReader_ImplBase {
  /**
   * A file, a folder, a path with wildcards, a {@code classpath:} location, or {@code -} for
   * standard input.
   */
  public static final String PARAM_SOURCE_LOCATION = "sourceLocation";

  @ConfigurationParameter(name = PARAM_SOURCE_LOCATION, mandatory = false)
  private @Nullable String sourceLocation;

  /** More locations, read after {@link #PARAM_SOURCE_LOCATION}. */
  public static final String PARAM_SOURCE_LOCATIONS = "sourceLocations";

  @ConfigurationParameter(name = PARAM_SOURCE_LOCATIONS, mandatory = false)
  private List<String> sourceLocations = List.of();

  /** Which files of a folder to read, as in {@code *.txt}; a leading {@code [-]} excludes. */
  public static final String PARAM_PATTERNS = "patterns";

  @ConfigurationParameter(name = PARAM_PATTERNS, mandatory = false)
  private List<String> patterns = List.of();

  /** The format's name, such as {@code text} or {@code conll2000}. By default it is detected. */
  public static final String PARAM_FORMAT = "format";

  @ConfigurationParameter(name = PARAM_FORMAT, mandatory = false)
  private @Nullable String format;

  /** The encoding of the files. By default it is detected. */
  public static final String PARAM_SOURCE_ENCODING = "sourceEncoding";

  @ConfigurationParameter(name = PARAM_SOURCE_ENCODING, mandatory = false)
  private @Nullable String sourceEncoding;

  /** The language of documents that do not state their own. */
  public static final String PARAM_LANGUAGE = "language";

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** Whether XMI annotations of unknown types are dropped instead of refused. */
  public static final String PARAM_LENIENT = "lenient";

  @ConfigurationParameter(name = PARAM_LENIENT, mandatory = false)
  private boolean lenient;

  /**
   * The column of a table, or the member of JSON objects, that has the text; by default {@code
   * text}.
   */
  public static final String PARAM_TEXT_COLUMN = "textColumn";

  @ConfigurationParameter(name = PARAM_TEXT_COLUMN, mandatory = false)
  private @Nullable String textColumn;

  /** The one that names each document; by default {@code id}, or else the line's number. */
  public static final String PARAM_ID_COLUMN = "idColumn";

  @ConfigurationParameter(name = PARAM_ID_COLUMN, mandatory = false)
  private @Nullable String idColumn;

  /** More columns or members, each of which becomes a {@code MetaDataStringField} of its name. */
  public static final String PARAM_KEEP_COLUMNS = "keepColumns";

  @ConfigurationParameter(name = PARAM_KEEP_COLUMNS, mandatory = false)
  private List<String> keepColumns = List.of();

  /**
   * Whether a bad record or file is logged and left out, instead of raising an exception. A record
   * is a row, a JSON value, or a sentence of a corpus. False by default.
   */
  public static final String PARAM_SKIP_BAD = "skipBad";

  @ConfigurationParameter(name = PARAM_SKIP_BAD, mandatory = false)
  private boolean skipBad;

  /**
   * Whether the texts that a corpus file marks, as CoNLL-U does with {@code newdoc}, share a
   * document as far as its size allows. By default each is a document of its own.
   */
  public static final String PARAM_JOIN_TEXTS = "joinTexts";

  @ConfigurationParameter(name = PARAM_JOIN_TEXTS, mandatory = false)
  private boolean joinTexts;

  private Host host = Host.DEFAULT;
  private @Nullable SkippedInput skipped;
  private @Nullable TypeSystem types;
  private @Nullable JCas scratch;
  private List<Input> inputs = List.of();
  private @Nullable OpenInput open;
  private @Nullable ShoalException pending;
  private int opened;
  private long documents;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    host = HostedResources.hostOf(context);
    skipped = skipBad ? new SkippedInput(host.monitor()) : null;
    try {
      List<String> locations =
          Stream.concat(Stream.ofNullable(sourceLocation), sourceLocations.stream()).toList();
      if (locations.isEmpty()) {
        throw new SettingException("the reader needs a " + PARAM_SOURCE_LOCATION);
      }

      if (format != null) {
        Format.input(format);
      }
      if (sourceEncoding != null) {
        Source.requireEncoding(sourceEncoding);
      }
      inputs = Input.list(locations, patterns);
    } catch (ShoalException e) {
      throw new ResourceInitializationException(e);
    }
  }

  /** UIMA calls this before it reconfigures, and uimaFIT leaves a parameter alone that is unset. */
  @Override
  public void destroy() {
    close();
    opened = 0;
    pending = null;
    documents = 0;
    sourceLocation = null;
    sourceLocations = List.of();
    patterns = List.of();
    format = null;
    sourceEncoding = null;
    language = null;
    lenient = false;
    textColumn = null;
    idColumn = null;
    keepColumns = List.of();
    skipBad = false;
    joinTexts = false;
  }

  @Override
  public void typeSystemInit(TypeSystem typeSystem) {
    types = typeSystem;
  }

  @Override
  public boolean hasNext() {
    if (skipped != null) {
      openReadable(skipped);
    }
    return open != null || pending != null || opened < inputs.size();
  }

  /**
   * Leaves a fault that skipping cannot mend, or the last file if no other was read, for getNext to
   * raise.
   */
  private void openReadable(SkippedInput report) {
    while (open == null && pending == null && opened < inputs.size()) {
      try {
        open = openNext();
        open.tryXmi(this::scratchCas, lenient || types == null);
      } catch (ShoalException e) {
        close();
        if (e instanceof MissingLibraryException
            || e.getCause() instanceof OutOfMemoryError
            || (documents == 0 && opened == inputs.size())) {
          pending = e;
        } else {
          report.file(e, true);
        }
      }
    }
    if (open == null && pending == null) {
      report.sumUp();
    }
  }

  private JCas scratchCas() {
    if (scratch == null) {
      scratch =
          Failures.unwrapping(
              () ->
                  (types == null
                          ? CasCreationUtils.createCas(getProcessingResourceMetaData())
                          : CasCreationUtils.createCas(types, null, null, null))
                      .getJCas());
    }
    scratch.reset();
    return scratch;
  }

  private OpenInput openNext() {
    Input input = inputs.get(opened++);
    try {
      return new OpenInput(
          input,
          host.in(),
          format == null ? null : Format.input(format),
          sourceEncoding,
          new TableColumns(textColumn, idColumn, keepColumns),
          joinTexts,
          skipped);
    } catch (OutOfMemoryError e) {
      throw Failures.outOfMemory(input.location() + ", in its first document", e);
    }
  }

  @Override
  public void getNext(JCas cas) throws CollectionException {
    if (skipped != null) {
      openReadable(skipped);
    }
    ShoalException raised = pending;
    pending = null;
    if (raised != null) {
      throw new CollectionException(raised);
    }
    try {
      if (open == null) {
        open = openNext();
      }
      // The language tells what the tags of the document mean. XMI brings its own.
      if (language != null) {
        cas.setDocumentLanguage(language);
      }
      open.readInto(cas, documents, lenient);
      documents++;
      if (open.isFinished()) {
        if (open.hasOnlyEmptyRecords()) {
          host.monitor()
              .warn(
                  open.name()
                      + ": no record has any text; if that is in another column, name it with"
                      + " --text-column (in UIMA: textColumn)");
        }
        close();
      }
    } catch (ShoalException e) {
      close();
      throw new CollectionException(e);
    } catch (OutOfMemoryError e) {
      String place = requireNonNull(open).place();
      close();
      throw new CollectionException(Failures.outOfMemory(place, e));
    }
    if (language != null
        && CAS.DEFAULT_LANGUAGE_NAME.equals(
            requireNonNullElse(cas.getDocumentLanguage(), CAS.DEFAULT_LANGUAGE_NAME))) {
      cas.setDocumentLanguage(language);
    }
  }

  @Override
  public Progress[] getProgress() {
    return new Progress[] {
      new ProgressImpl(opened - (open == null ? 0 : 1), inputs.size(), Progress.ENTITIES)
    };
  }

  @Override
  public void close() {
    OpenInput closing = open;
    open = null;
    if (closing != null) {
      closing.close();
    }
  }
}
