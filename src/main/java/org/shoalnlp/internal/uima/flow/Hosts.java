package org.shoalnlp.internal.uima.flow;

import java.util.concurrent.Callable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.Failures;

/** Hands a host to components, which UIMA constructs without arguments. */
public final class Hosts {
  private static final ThreadLocal<Host> CURRENT = ThreadLocal.withInitial(() -> Host.DEFAULT);

  private Hosts() {}

  /** The host of the components that this thread is initializing. */
  public static Host current() {
    return CURRENT.get();
  }

  public static <T> T with(Host host, Callable<T> work) {
    Host outer = current();
    CURRENT.set(host);
    try {
      return work.call();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw Failures.cause(e) instanceof ShoalException known
          ? known
          : new ShoalException(Failures.describe(e), e);
    } finally {
      CURRENT.set(outer);
    }
  }
}
