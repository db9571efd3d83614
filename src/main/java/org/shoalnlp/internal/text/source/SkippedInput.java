package org.shoalnlp.internal.text.source;

import java.util.ArrayList;
import java.util.List;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Monitor;

/** Reports each record and file that is left out, and counts them. */
public final class SkippedInput {
  private final Monitor monitor;
  private long records;
  private long files;

  public SkippedInput(Monitor monitor) {
    this.monitor = monitor;
  }

  public void record(RecordException fault) {
    records++;
    monitor.warn("skipped " + Failures.describe(fault));
  }

  /** A file that cannot be read, or not to its end. */
  public void file(ShoalException fault, boolean whole) {
    files++;
    monitor.warn((whole ? "skipped " : "skipped the rest of ") + Failures.describe(fault));
  }

  /** Says how much was left out since the last time, if anything. */
  public void sumUp() {
    List<String> counts = new ArrayList<>();
    if (records > 0) {
      counts.add(records + (records == 1 ? " bad record" : " bad records"));
    }
    if (files > 0) {
      counts.add(files + (files == 1 ? " bad file" : " bad files"));
    }
    if (!counts.isEmpty()) {
      monitor.warn("skipped " + String.join(" and ", counts) + " in all");
    }
    records = 0;
    files = 0;
  }
}
