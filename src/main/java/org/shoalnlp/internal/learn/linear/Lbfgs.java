package org.shoalnlp.internal.learn.linear;

import java.util.ArrayList;
import java.util.List;
import org.shoalnlp.internal.primitive.Monitor;

/** Minimizes a smooth function by limited-memory BFGS with a backtracking line search. */
final class Lbfgs {
  private static final int MEMORY = 6;
  private static final double TOLERANCE = 1e-5;
  private static final double SUFFICIENT_DECREASE = 1e-4;

  /** A function with its gradient. */
  interface Objective {
    /** Returns the value at a point, and overwrites {@code gradient} with the gradient there. */
    double evaluate(double[] point, double[] gradient);
  }

  /** One step, and how it changed the gradient. */
  private record Correction(double[] step, double[] change, double curvature) {}

  private Lbfgs() {}

  /** Starts from the origin and returns the best point found. */
  static double[] minimize(Objective objective, int size, int iterations, Monitor monitor) {
    double[] point = new double[size];
    double[] gradient = new double[size];
    double value = objective.evaluate(point, gradient);
    List<Correction> corrections = new ArrayList<>();
    for (int iteration = 0; iteration < iterations && dot(gradient, gradient) > 0; iteration++) {
      double[] direction = direction(gradient, corrections);
      double slope = dot(direction, gradient);
      double[] next = new double[size];
      double[] nextGradient = new double[size];
      double nextValue = Double.NaN;
      for (double length = 1;
          !(nextValue <= value + SUFFICIENT_DECREASE * 2 * length * slope);
          length /= 2) {
        if (length < 1e-10) {
          return point;
        }
        System.arraycopy(point, 0, next, 0, size);
        addScaled(next, length, direction);
        nextValue = objective.evaluate(next, nextGradient);
      }
      // The old point and gradient become the two differences, both negated.
      addScaled(point, -1, next);
      addScaled(gradient, -1, nextGradient);
      if (dot(point, gradient) > 0) {
        corrections.add(new Correction(point, gradient, dot(point, gradient)));
      }
      if (corrections.size() > MEMORY) {
        corrections.remove(0);
      }
      boolean settled = value - nextValue < TOLERANCE * Math.abs(value);
      point = next;
      gradient = nextGradient;
      value = nextValue;
      monitor.progress("training", settled ? iterations : iteration + 1, iterations);
      if (settled) {
        break;
      }
    }
    return point;
  }

  private static double[] direction(double[] gradient, List<Correction> corrections) {
    double[] direction = new double[gradient.length];
    addScaled(direction, -1, gradient);
    double[] alpha = new double[corrections.size()];
    for (int i = corrections.size() - 1; i >= 0; i--) {
      Correction correction = corrections.get(i);
      alpha[i] = dot(correction.step, direction) / correction.curvature;
      addScaled(direction, -alpha[i], correction.change);
    }
    double scale = 1 / Math.sqrt(dot(gradient, gradient));
    if (!corrections.isEmpty()) {
      Correction last = corrections.get(corrections.size() - 1);
      scale = last.curvature / dot(last.change, last.change);
    }
    addScaled(direction, scale - 1, direction);
    for (int i = 0; i < corrections.size(); i++) {
      Correction correction = corrections.get(i);
      double beta = dot(correction.change, direction) / correction.curvature;
      addScaled(direction, alpha[i] - beta, correction.step);
    }
    return direction;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static void addScaled(double[] target, double factor, double[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
  }
}
