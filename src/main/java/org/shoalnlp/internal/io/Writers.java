package org.shoalnlp.internal.io;

import org.shoalnlp.internal.io.format.CsvWriter;
import org.shoalnlp.internal.io.format.DocumentWriter;
import org.shoalnlp.internal.io.format.Format;
import org.shoalnlp.internal.io.format.JsonWriter;
import org.shoalnlp.internal.io.format.LineWriters;
import org.shoalnlp.internal.io.format.TerminalWriter;
import org.shoalnlp.internal.io.html.HtmlWriter;

/** The writer of each output format but XMI, which is written from the CAS. */
public final class Writers {
  private Writers() {}

  public static DocumentWriter of(Format format) {
    return switch (format) {
      case JSON -> new JsonWriter();
      case CSV -> new CsvWriter();
      case HTML -> new HtmlWriter();
      case TERMINAL -> new TerminalWriter();
      default -> LineWriters.of(format);
    };
  }
}
