package org.shoalnlp.internal.uima.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.uima.UIMAFramework;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.evaluate.score.Evaluation;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Monitor;

/** The program that runs a pipeline: where components send their output, progress and scores. */
public interface Host {
  /** A library user's program: standard output, and warnings in the log. */
  Host DEFAULT = new Host() {};

  default OutputStream out() {
    return System.out;
  }

  default void print(byte[] text) {
    try {
      out().write(text);
      out().flush();
    } catch (IOException e) {
      throw Failures.of("standard output", e);
    }
  }

  default InputStream in() {
    return System.in;
  }

  default Monitor monitor() {
    return new Monitor() {
      @Override
      public void progress(String stage, long done, long total) {}

      @Override
      public void warn(String message) {
        UIMAFramework.getLogger(Host.class).warn(message);
      }
    };
  }

  /** Hears of a failure at the end of a collection, which a CPE would not pass on. */
  default void failedToFinish(ShoalException failure) {}

  /** Hears of a document that failed in a run that finishes its components all the same. */
  default void lostDocument() {}

  /** A model or a score from part of a corpus would mislead, so then there is to be none. */
  default boolean hasLostDocuments() {
    return false;
  }

  /** Offers the host an evaluation; false leaves the reporting to the evaluator. */
  default boolean takes(Evaluation evaluation) {
    return false;
  }
}
