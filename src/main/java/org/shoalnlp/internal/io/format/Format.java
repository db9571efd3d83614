package org.shoalnlp.internal.io.format;

import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;
import static org.shoalnlp.internal.layer.dependency.Dependencies.ARCS;
import static org.shoalnlp.internal.layer.entity.Entities.ENTITIES;
import static org.shoalnlp.internal.layer.lemma.Lemmatizing.LEMMAS;
import static org.shoalnlp.internal.layer.morph.Inflection.FEATURES;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;
import static org.shoalnlp.internal.text.PlainSentence.TAGS;
import static org.shoalnlp.internal.text.PlainSentence.UNIVERSAL_TAGS;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.MissingLibraryException;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.source.Source;

/** The file formats, by the names that users give them. */
public enum Format {
  TEXT,
  HTML,
  EMAIL,
  MARKDOWN,
  JSON,
  CSV,
  TAGGED,
  BRACKETS,
  CONLL2000,
  CONLL2001,
  CONLL2003,
  CONLLU,
  COLUMNS,
  PENN,
  PROPBANK,
  SENSEVAL,
  SEMCOR,
  WSD_XML,
  XMI,
  KEYS,
  TERMINAL;

  public static final Set<Format> INPUTS = Collections.unmodifiableSet(EnumSet.range(TEXT, XMI));
  public static final Set<Format> OUTPUTS =
      Collections.unmodifiableSet(
          EnumSet.complementOf(
              EnumSet.of(TEXT, EMAIL, MARKDOWN, COLUMNS, SENSEVAL, SEMCOR, WSD_XML)));

  public static Format input(String name) {
    return named(name, INPUTS, "input format");
  }

  public static Format output(String name) {
    return named(name, OUTPUTS, "output format");
  }

  /** The output format that a file's name suggests. */
  public static Format ofFile(String name) {
    String ending = Forms.lower(name.substring(Math.max(0, name.lastIndexOf('.'))));
    return OUTPUTS.stream()
        .filter(format -> ending.equals(format.extension()) || ending.equals("." + format.label()))
        .findFirst()
        .orElse(TERMINAL);
  }

  private static Format named(String name, Set<Format> choices, String kind) {
    return choices.stream()
        .filter(format -> format.label().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                SettingException.unknown(kind, name, choices.stream().map(Format::label).toList()));
  }

  /** Tells a file's format, or refuses by name a kind of file that Shoal does not read. */
  public static Format detect(Source source, TableColumns columns) {
    return Detector.detect(source, columns);
  }

  public String label() {
    return Forms.lower(name()).replace('_', '-');
  }

  /** The ending of files written into a folder. */
  public String extension() {
    return switch (this) {
      case CONLL2000, CONLL2001, CONLL2003 -> ".conll";
      case JSON -> ".jsonl";
      case TERMINAL -> ".txt";
      default -> "." + label();
    };
  }

  /**
   * Whether a layer is computed for this format when none is named. CSV's rows rest on new tags.
   */
  public boolean isComputedByDefault(Key<?> key) {
    return shows(key) || (this == CSV && key.equals(TAGS));
  }

  /** Says which of the layers that were asked for this format cannot show, if any. */
  public Optional<String> warning(List<Key<?>> asked) {
    List<String> unseen =
        asked.stream().filter(key -> !shows(key)).map(Key::layer).distinct().toList();
    return unseen.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the "
                + label()
                + " format does not show "
                + String.join(" or ", unseen)
                + "; json shows every layer");
  }

  /** Whether output in this format can show a layer. Only those with fixed columns name any. */
  public boolean shows(Key<?> key) {
    return switch (this) {
      case TAGGED -> key.equals(TAGS);
      case BRACKETS, CONLL2000 -> List.of(TAGS, CHUNKS).contains(key);
      case CONLL2001 -> List.of(TAGS, CHUNKS, CLAUSES).contains(key);
      case CONLL2003 -> List.of(TAGS, CHUNKS, ENTITIES).contains(key);
      case CONLLU -> List.of(TAGS, UNIVERSAL_TAGS, LEMMAS, FEATURES, ARCS).contains(key);
      case PENN -> List.of(TAGS, PHRASES).contains(key);
      case PROPBANK -> List.of(TAGS, PHRASES, FRAMES).contains(key);
      case KEYS -> key.equals(SENSES);
      case CSV -> CsvWriter.shows(key);
      default -> true;
    };
  }

  /**
   * A reader for any input format but XMI, which needs a CAS.
   *
   * @param file null for a stream
   */
  public DocumentReader reader(Source source, String id, @Nullable Path file, ReadOptions options) {
    if (this == TEXT || source.peek(Detector.SAMPLE).isBlank()) {
      return new TextReader(source, id);
    }
    try {
      return switch (this) {
        case HTML -> TextReader.of(new PlainDocument(id, HtmlText.of(source), List.of()));
        case EMAIL -> TextReader.of(EmailText.of(id, source));
        case MARKDOWN -> TextReader.of(MarkdownText.of(id, TextReader.whole(source)));
        case JSON -> new RecordDocuments(new JsonReader(source, id, options), id, options.bad());
        case CSV ->
            new RecordDocuments(new CsvReader(source, id, options.columns()), id, options.bad());
        default ->
            new SentenceBatches(
                new GoodSentences(sentences(source, file), source, options.bad()),
                id,
                options.joinTexts());
      };
    } catch (NoClassDefFoundError e) {
      throw new MissingLibraryException(
          source.name() + ": to read " + label() + ", add " + library() + " to the classpath", e);
    }
  }

  private String library() {
    return switch (this) {
      case HTML -> "org.jsoup:jsoup";
      case MARKDOWN -> "org.commonmark:commonmark-ext-gfm-tables";
      case EMAIL -> "org.apache.james:apache-mime4j-dom and org.jsoup:jsoup";
      default -> "org.apache.commons:commons-csv";
    };
  }

  private SentenceReader sentences(Source source, @Nullable Path file) {
    if (this == SENSEVAL || this == SEMCOR || this == WSD_XML) {
      // These readers skip what they do not know, so they would find nothing and say nothing.
      String start = source.peek(Detector.SAMPLE).stripLeading();
      Format seen =
          start.startsWith("<")
              ? Detector.corpusMarkup(start).orElse(this)
              : detect(source, TableColumns.USUAL);
      if (seen != this) {
        throw source.error(1, "this looks like " + seen.label() + ", not " + label());
      }
    }
    String sample = source.peek(Detector.SAMPLE);
    if ((this == CONLL2000 || this == CONLL2001 || this == CONLL2003)
        && (ColumnLayout.named(sample).isPresent() || ColumnLayout.differsFromConll(sample))) {
      return ColumnsReader.of(source);
    }
    return switch (this) {
      case TAGGED, BRACKETS -> new TaggedReader(source, this == BRACKETS);
      case CONLL2000, CONLL2001, CONLL2003 -> new ConllReader(source, this, sample);
      case CONLLU -> new ConlluReader(source);
      case COLUMNS -> ColumnsReader.of(source);
      case PENN -> new PennReader(source);
      case PROPBANK -> new PropbankReader(source);
      case SENSEVAL -> new SensevalReader(source);
      case SEMCOR -> new SemcorReader(source);
      case WSD_XML -> new WsdXmlReader(source, file == null ? null : WsdXmlReader.keysOf(file));
      default -> throw new IllegalStateException(label() + " has no plain reader");
    };
  }
}
