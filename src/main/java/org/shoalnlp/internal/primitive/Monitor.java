package org.shoalnlp.internal.primitive;

/** Hears how long work is getting on. */
public interface Monitor {
  Monitor SILENT = (stage, done, total) -> {};

  /** Reports progress; {@code total} is negative when it is not known. */
  void progress(String stage, long done, long total);

  /** Reports something the user should know that does not stop the work. */
  default void warn(String message) {}
}
