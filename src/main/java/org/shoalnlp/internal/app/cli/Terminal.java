package org.shoalnlp.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.uima.host.Host;

/** The standard streams of one command. It draws progress bars when a person is watching. */
final class Terminal implements Host, Monitor {
  /** Work that is over sooner than this shows no bar. */
  private static final long PATIENCE_NANOS = 1_500_000_000L;

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;

  /** The numbers of the standard streams that are terminals, as the launcher found them. */
  private final String terminals;

  private final long started = System.nanoTime();
  private @Nullable ProgressBar bar;
  private @Nullable ShoalException unfinished;
  private volatile boolean lostDocuments;

  Terminal(InputStream in, OutputStream out, PrintStream err, String terminals) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.terminals = terminals;
  }

  @Override
  public InputStream in() {
    return in;
  }

  @Override
  public OutputStream out() {
    return out;
  }

  void print(String text) {
    print(text.getBytes(UTF_8));
  }

  @Override
  public Monitor monitor() {
    return this;
  }

  @Override
  public synchronized void progress(String stage, long done, long total) {
    if (!terminals.contains("2") || System.nanoTime() - started < PATIENCE_NANOS) {
      return;
    }
    if (bar == null || !bar.getTaskName().equals(stage)) {
      endProgress();
      bar =
          new ProgressBarBuilder()
              .setTaskName(stage)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setMaxRenderedLength(79)
              .clearDisplayOnFinish()
              .build();
    }
    bar.maxHint(total).stepTo(done);
  }

  @Override
  public synchronized void failedToFinish(ShoalException failure) {
    unfinished = failure;
  }

  @Override
  public void lostDocument() {
    lostDocuments = true;
  }

  @Override
  public boolean hasLostDocuments() {
    return lostDocuments;
  }

  synchronized void requireFinished() {
    if (unfinished != null) {
      throw unfinished;
    }
  }

  boolean readsKeyboard() {
    return terminals.contains("0");
  }

  /** For a command that prints as it goes: a bar would run through results on the same screen. */
  Terminal besideResults() {
    return terminals.contains("1") ? new Terminal(in, out, err, "") : this;
  }

  synchronized void endProgress() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  @Override
  public synchronized void warn(String message) {
    endProgress();
    err.println("shoal: " + message.replaceAll("\\p{Cntrl}", " "));
  }
}
