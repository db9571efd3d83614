package org.shoalnlp.internal.io;

import java.util.List;
import org.shoalnlp.internal.io.format.CsvWriter;
import org.shoalnlp.internal.io.format.DocumentWriter;
import org.shoalnlp.internal.io.format.Format;
import org.shoalnlp.internal.io.format.JsonWriter;
import org.shoalnlp.internal.io.format.LineWriters;
import org.shoalnlp.internal.io.format.TerminalWriter;
import org.shoalnlp.internal.io.html.HtmlWriter;
import org.shoalnlp.internal.text.Key;

/** The writer of each output format but XMI, which is written from the CAS. */
public final class Writers {
  /** The setting by which a command tells its writer which layers the user has asked for. */
  public static final String ASKED_LAYERS = "org.shoalnlp.askedLayers";

  private Writers() {}

  /** The formats without fixed columns show whichever of the {@code keys} a document has. */
  public static DocumentWriter of(Format format, List<Key<?>> keys) {
    return switch (format) {
      case JSON -> new JsonWriter(keys);
      case CSV -> new CsvWriter(keys);
      case HTML -> new HtmlWriter(keys);
      case TERMINAL -> new TerminalWriter(keys);
      default -> LineWriters.of(format);
    };
  }
}
