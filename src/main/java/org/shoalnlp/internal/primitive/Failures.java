package org.shoalnlp.internal.primitive;

import static java.util.Objects.requireNonNullElse;

import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.Callable;
import org.shoalnlp.ShoalException;

/** Turns exceptions into the one line a user should see. */
public final class Failures {
  private Failures() {}

  /** Names the file and says in plain words what went wrong with it. */
  public static ShoalException of(Object file, IOException failure) {
    return new ShoalException(file + ": " + reason(failure), failure);
  }

  /** Says where memory ran out, and what to do. */
  public static ShoalException outOfMemory(String place, OutOfMemoryError failure) {
    return new ShoalException(
        place + ": out of memory; allow more, as in JAVA_OPTS=-Xmx4g", failure);
  }

  /** Runs work that throws UIMA's checked exceptions, and throws what caused them instead. */
  public static <T> T unwrapping(Callable<T> work) {
    try {
      return work.call();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw cause(e) instanceof ShoalException known ? known : new ShoalException(describe(e), e);
    }
  }

  /** The message of the {@link ShoalException} that UIMA has wrapped, or of the root cause. */
  public static String describe(Throwable failure) {
    Throwable cause = cause(failure);
    String message = cause.getMessage();
    boolean readable =
        cause instanceof ShoalException
            || !(cause instanceof RuntimeException || cause instanceof Error);
    return (readable && message != null ? message : cause.toString())
        .replaceAll("\\s*\\R\\s*", " ");
  }

  /** The first {@link ShoalException} in the chain of causes, or else its root. */
  public static Throwable cause(Throwable failure) {
    Throwable cause = failure;
    while (!(cause instanceof ShoalException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause;
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException || failure instanceof FileNotFoundException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    } else if (failure instanceof EOFException) {
      return "the file is cut short";
    } else if (failure instanceof FileSystemException known && known.getReason() != null) {
      return known.getReason();
    }
    return requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
  }
}
