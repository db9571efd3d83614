package org.shoalnlp.internal.layer.accurate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;
import org.shoalnlp.internal.learn.encoder.Matrix;
import org.shoalnlp.internal.primitive.TopK;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.TagScheme;

/**
 * Finds the likeliest arguments of one predicate from the scores of each word's IOB2 tag. It goes
 * by whole arguments, so that it can prefer phrases and give no core role twice.
 */
final class ArgumentSearch {
  private static final int BEAM = 4;

  /** An argument is not begun, or not carried on, at a word where it is less likely than this. */
  private static final double LEAST_LOG_PROBABILITY = -9;

  private record Role(String label, int begins, int continues, int coreBit) {}

  /** The words up to some point, as a chain from the last argument back. */
  private record Path(double score, int cores, @Nullable Span argument, @Nullable Path before) {}

  private final List<Role> roles = new ArrayList<>();
  private final Map<String, Role> byLabel = new HashMap<>();
  private final int outside;

  ArgumentSearch(List<String> tags) {
    outside = tags.indexOf(TagScheme.OUTSIDE);
    for (String tag : tags) {
      if (tag.startsWith("B-")) {
        String label = tag.substring(2);
        int coreBit = label.matches("ARG[0-5]") ? 1 << (label.charAt(3) - '0') : 0;
        roles.add(new Role(label, tags.indexOf(tag), tags.indexOf("I-" + label), coreBit));
      }
    }
    roles.forEach(role -> byLabel.put(role.label, role));
  }

  /**
   * The arguments in order, with the predicate's own span.
   *
   * @param scores the log probability of each tag, with a row for each word
   * @param bonus what an argument gains from its extent
   */
  List<Span> best(Matrix scores, int predicate, ToDoubleFunction<Span> bonus) {
    int words = scores.rows();
    List<List<Path>> reaching =
        Stream.<List<Path>>generate(ArrayList::new).limit(words + 1L).toList();
    reaching.get(0).add(new Path(0, 0, null, null));
    for (int begin = 0; begin < words; begin++) {
      if (begin != predicate) {
        for (Path path : reaching.get(begin)) {
          offer(
              reaching.get(begin + 1),
              new Path(
                  path.score + scores.get(begin, outside), path.cores, path.argument, path.before));
        }
      }
      for (Role role : roles) {
        if (role.label.equals("V") == (begin == predicate)
            && (begin == predicate || scores.get(begin, role.begins) > LEAST_LOG_PROBABILITY)) {
          extend(reaching, scores, role, begin, begin < predicate ? predicate : words, bonus);
        }
      }
    }
    Deque<Span> arguments = new ArrayDeque<>();
    for (Path path = reaching.get(words).get(0);
        path != null && path.argument != null;
        path = path.before) {
      arguments.addFirst(path.argument);
    }
    return new ArrayList<>(arguments);
  }

  private static void extend(
      List<List<Path>> reaching,
      Matrix scores,
      Role role,
      int begin,
      int limit,
      ToDoubleFunction<Span> bonus) {
    double score = scores.get(begin, role.begins);
    for (int end = begin + 1; ; score += scores.get(end++, role.continues)) {
      Span argument = new Span(begin, end, role.label);
      double total = score + (Frame.isVerbPiece(argument) ? 0 : bonus.applyAsDouble(argument));
      for (Path path : reaching.get(begin)) {
        if ((path.cores & role.coreBit) == 0) {
          offer(
              reaching.get(end),
              new Path(path.score + total, path.cores | role.coreBit, argument, path));
        }
      }
      if (end == limit || scores.get(end, role.continues) < LEAST_LOG_PROBABILITY) {
        return;
      }
    }
  }

  /** Of two paths that have used the same core roles, only the better can win. */
  private static void offer(List<Path> beam, Path path) {
    for (int i = 0; i < beam.size(); i++) {
      if (beam.get(i).cores == path.cores) {
        if (beam.get(i).score >= path.score) {
          return;
        }
        beam.remove(i);
        break;
      }
    }
    TopK.insert(beam, path, Path::score, BEAM);
  }

  /** An argument is as sure as its least sure word, and as its not going on past its end. */
  double confidence(Matrix scores, Span argument) {
    Role role = requireNonNull(byLabel.get(argument.label()));
    double least = scores.get(argument.begin(), role.begins);
    for (int word = argument.begin() + 1; word < argument.end(); word++) {
      least = Math.min(least, scores.get(word, role.continues));
    }
    double goesOn =
        argument.end() < scores.rows() ? Math.exp(scores.get(argument.end(), role.continues)) : 0;
    return Math.exp(least) * (1 - goesOn);
  }
}
