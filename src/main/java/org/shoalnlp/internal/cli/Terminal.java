package org.shoalnlp.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.base.Monitor;
import org.shoalnlp.internal.flow.Host;

/** The standard streams of one command. It draws progress bars when a person is watching. */
final class Terminal implements Host, Monitor {
  /** Work that is over sooner than this shows no bar. */
  private static final long PATIENCE_NANOS = 1_500_000_000L;

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean watched;
  private final long started = System.nanoTime();
  private @Nullable ProgressBar bar;

  Terminal(InputStream in, OutputStream out, PrintStream err, boolean watched) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.watched = watched;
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
    if (!watched || System.nanoTime() - started < PATIENCE_NANOS) {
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

  Monitor withoutProgress() {
    return new Terminal(in, out, err, false);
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
