package org.shoalnlp.internal.app.inception;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Span;
import org.shoalnlp.internal.io.AtomicFile;
import org.shoalnlp.internal.learn.linear.ChainData;
import org.shoalnlp.internal.learn.linear.ChainModel;
import org.shoalnlp.internal.learn.linear.ChainTrainer;
import org.shoalnlp.internal.learn.linear.Marginals;
import org.shoalnlp.internal.learn.linear.Templates;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.model.ModelHeader;
import org.shoalnlp.internal.model.Settings;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.Spans;
import org.shoalnlp.internal.text.TagScheme;

/**
 * Learns where a project's annotations differ from the bundled suggestions. A few annotations can
 * therefore only add to what Shoal knows. For a layer that it knows nothing of, all is a
 * correction.
 *
 * @param levels a chain for the innermost spans, one for those around them, and so on
 * @param suited whether they build on the bundled entities, and are not for labels of the project's
 *     own
 */
record Corrections(List<ChainModel> levels, boolean suited) {
  private static final int MOST_LEVELS = 6;

  /** As for the bundled tagger. A project has too few annotations to calibrate its own. */
  private static final double SPREAD = 0.38;

  private static final String AGREED = "=";

  /** Column w has the words, t their tags, and g the bundled suggestion. */
  private static final Templates TEMPLATES =
      new Templates(
          "wtg",
          """
          w[0] w.lower[0] w.lower[-1] w.lower[1] w.lower[-2] w.lower[2] w.lower[-1]+w.lower[0] w.lower[0]+w.lower[1]
          w.shape[0] w.shape[-1]+w.shape[0] w.shape[0]+w.shape[1] w.prefix3[0] w.suffix2[0] w.suffix3[0] w.suffix4[0]
          t[-1] t[0] t[1] t[-1]+t[0] t[0]+t[1] g[-1] g[0] g[1] g[0]+w.lower[0] g[0]+t[0]
          """);

  /** A sentence with its tags, what was suggested for it, and what the user annotated. */
  record Example(PlainSentence sentence, List<Span> suggested, List<Span> annotated) {}

  /** With {@code sparse}, a word that the user left alone counts as agreed. */
  static Corrections learn(List<Example> examples, boolean sparse, boolean suited) {
    int depth =
        examples.stream()
            .mapToInt(
                example ->
                    Math.max(byLevel(example.annotated).size(), byLevel(example.suggested).size()))
            .max()
            .orElse(0);
    List<ChainModel> levels = new ArrayList<>();
    for (int level = 0; level < depth; level++) {
      ChainData data = new ChainData(TEMPLATES);
      for (Example example : examples) {
        String[] suggested = tags(example.suggested, level, example.sentence);
        String[] wanted = tags(example.annotated, level, example.sentence);
        for (int word = 0; word < wanted.length; word++) {
          if (wanted[word].equals(suggested[word])
              || (sparse && wanted[word].equals(TagScheme.OUTSIDE))) {
            wanted[word] = AGREED;
          }
        }
        data.add(wanted, Forms.words(example.sentence.words()), example.sentence.tags(), suggested);
      }
      levels.add(
          ChainTrainer.perceptron(new Settings(List.of("prune=0")), 15, 10)
              .train(data, Monitor.SILENT));
    }
    return new Corrections(levels, suited);
  }

  /** The suggestions that stay, and the new ones with the chain's own estimate as their score. */
  List<Mark> apply(PlainSentence sentence, List<Mark> marks) {
    Map<Span, Mark> suggested = new LinkedHashMap<>();
    marks.forEach(mark -> suggested.put(mark.span(), mark));
    Map<Span, Mark> corrected = new LinkedHashMap<>();
    for (int level = 0; level < MOST_LEVELS; level++) {
      String[] tags = tags(List.copyOf(suggested.keySet()), level, sentence);
      List<Mark> found =
          level < levels.size()
              ? corrected(levels.get(level), sentence, tags)
              : decode(tags).stream().map(Mark::new).toList();
      found.forEach(
          mark -> corrected.putIfAbsent(mark.span(), suggested.getOrDefault(mark.span(), mark)));
    }
    return List.copyOf(corrected.values());
  }

  private static List<Mark> corrected(
      ChainModel chain, PlainSentence sentence, String[] suggested) {
    String[][] columns = {Forms.words(sentence.words()), sentence.tags(), suggested};
    String[] found = chain.labels().names(chain.label(columns));
    String[] tags = new String[found.length];
    Arrays.setAll(tags, word -> found[word].equals(AGREED) ? suggested[word] : found[word]);
    Marginals marginals = chain.marginals(SPREAD, columns);
    return decode(tags).stream()
        .map(
            span ->
                new Mark(
                    span,
                    marginals.of(span.begin(), Arrays.copyOfRange(found, span.begin(), span.end())),
                    ""))
        .toList();
  }

  /** A label may be any text, so it is not left to the rules for chunk tags. */
  private static List<Span> decode(String[] tags) {
    List<Span> spans = new ArrayList<>();
    for (int begin = 0, end = 1; begin < tags.length; begin = end++) {
      if (!tags[begin].equals(TagScheme.OUTSIDE)) {
        String label = tags[begin].substring(2);
        while (end < tags.length && tags[end].equals("I-" + label)) {
          end++;
        }
        spans.add(new Span(begin, end, label));
      }
    }
    return spans;
  }

  private static String[] tags(List<Span> spans, int level, PlainSentence sentence) {
    List<List<Span>> levels = byLevel(spans);
    return TagScheme.IOB2.encode(
        level < levels.size() ? levels.get(level) : List.of(), sentence.size());
  }

  /** Each span goes one level above the highest of the shorter ones that it overlaps. */
  private static List<List<Span>> byLevel(List<Span> spans) {
    List<List<Span>> levels = new ArrayList<>();
    for (Span span :
        spans.stream()
            .distinct()
            .sorted(Comparator.comparingInt(each -> each.end() - each.begin()))
            .toList()) {
      int level = levels.size();
      while (level > 0
          && levels.get(level - 1).stream()
              .noneMatch(other -> other.begin() < span.end() && span.begin() < other.end())) {
        level--;
      }
      if (level < MOST_LEVELS) {
        if (level == levels.size()) {
          levels.add(new ArrayList<>());
        }
        levels.get(level).add(span);
      }
    }
    levels.forEach(level -> level.sort(Spans.OUTER_FIRST));
    return levels;
  }

  void save(Path file) {
    ModelOutput out = new ModelOutput().count(levels.size());
    levels.forEach(chain -> chain.write(out));
    out.flag(suited);
    AtomicFile.write(
        file, ModelFile.encode(ModelHeader.ofList("corrections", "", List.of()), out.toBytes()));
  }

  /** A file that cannot be read is the server's trouble, and not that of the request. */
  static Corrections load(Path file) {
    try {
      return read(file);
    } catch (ShoalException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Corrections read(Path file) {
    ModelInput in = new ModelInput(ModelFile.open(file.toString()).payload());
    List<ChainModel> levels =
        Stream.generate(() -> ChainModel.read(in, TEMPLATES.columnCount()))
            .limit(in.below(MOST_LEVELS + 1))
            .toList();
    // An earlier release suggested no entities, and its files end here.
    return new Corrections(levels, !in.isExhausted() && in.flag());
  }
}
