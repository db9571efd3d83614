package org.shoalnlp.internal.learn.encoder;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OnnxValue;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.lang.ref.Cleaner;
import java.nio.FloatBuffer;
import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;

/**
 * An ONNX graph that any number of threads may run. This is the only class that knows ONNX Runtime.
 * Its native memory is claimed at the first run, and freed by {@link #release} or else when the
 * graph is collected.
 */
public final class Graph {
  private static final Cleaner CLEANER = Cleaner.create();

  private final byte[] onnx;
  private final Native own = new Native();

  /** Runs share the lock, so that a session is never closed under one. */
  private final ReadWriteLock lock = new ReentrantReadWriteLock();

  /** One input of a run: floats or whole numbers, with their shape. */
  public record Input(String name, Object values, long... shape) {
    public static Input of(String name, Matrix matrix) {
      return new Input(name, matrix.values(), matrix.rows(), matrix.columns());
    }

    public static Input of(String name, long[] values) {
      return new Input(name, values, values.length);
    }
  }

  /** Kept apart from the graph, so that it can be freed after the graph has gone. */
  private static final class Native implements Runnable {
    private @Nullable OrtSession session;

    synchronized OrtSession open(byte[] onnx) throws OrtException {
      if (session == null) {
        try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
          // By default each session pins a thread to every core, which fails in a container. One
          // thread for a run also keeps the sums, and so the answers, the same.
          options.setIntraOpNumThreads(1);
          options.setInterOpNumThreads(1);
          // Each sentence has another length, so patterns would only pile up.
          options.setMemoryPatternOptimization(false);
          // Fresh memory would cost page faults in every run. The arena keeps what the largest run
          // needed, so callers bound the size of a run.
          options.setCPUArenaAllocator(true);
          session = environment().createSession(onnx, options);
        }
      }
      return session;
    }

    @Override
    public synchronized void run() {
      try {
        if (session != null) {
          session.close();
          session = null;
        }
      } catch (OrtException e) {
        throw failure(e);
      }
    }
  }

  public Graph(byte[] onnx) {
    this.onnx = onnx;
    CLEANER.register(this, own);
  }

  private static OrtEnvironment environment() {
    return OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
  }

  /** Whether the graph holds native memory just now. */
  public boolean isLoaded() {
    synchronized (own) {
      return own.session != null;
    }
  }

  /** Claims the native memory now, so that a fault shows before the first sentence. */
  public void load() {
    try {
      own.open(onnx);
    } catch (OrtException e) {
      throw failure(e);
    }
  }

  /** The outputs in the graph's order, each with its last dimension as the columns. */
  public List<Matrix> run(Input... inputs) {
    return List.copyOf(runNamed(inputs).values());
  }

  /** The same outputs by their names. */
  public Map<String, Matrix> runNamed(Input... inputs) {
    Map<String, OnnxTensor> tensors = new HashMap<>();
    lock.readLock().lock();
    try {
      OrtSession session = own.open(onnx);
      for (Input input : inputs) {
        // The graph of an older model may take fewer inputs.
        if (session.getInputNames().contains(input.name)) {
          tensors.put(input.name, tensor(input));
        }
      }
      try (OrtSession.Result result = session.run(tensors)) {
        Map<String, Matrix> outputs = new LinkedHashMap<>();
        result.forEach(
            output -> outputs.put(output.getKey(), matrix((OnnxTensor) output.getValue())));
        return outputs;
      }
    } catch (OrtException e) {
      throw failure(e);
    } finally {
      OnnxValue.close(tensors);
      lock.readLock().unlock();
    }
  }

  private static OnnxTensor tensor(Input input) throws OrtException {
    return input.values instanceof float[] floats
        ? OnnxTensor.createTensor(environment(), FloatBuffer.wrap(floats), input.shape)
        : OnnxTensor.createTensor(
            environment(), LongBuffer.wrap((long[]) input.values), input.shape);
  }

  private static Matrix matrix(OnnxTensor tensor) {
    long[] shape = tensor.getInfo().getShape();
    return new Matrix(tensor.getFloatBuffer().array(), (int) shape[shape.length - 1]);
  }

  public void release() {
    lock.writeLock().lock();
    try {
      own.run();
    } finally {
      lock.writeLock().unlock();
    }
  }

  private static ShoalException failure(OrtException cause) {
    return new ShoalException("ONNX Runtime failed: " + cause.getMessage(), cause);
  }
}
