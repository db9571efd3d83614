package org.shoalnlp.benchmark;

import com.hankcs.hanlp.HanLP;
import com.huaban.analysis.jieba.JiebaSegmenter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shoalnlp.Span;
import org.shoalnlp.internal.primitive.Counts;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.segment.Segmenter;

/** Compares Chinese word segmenters: their F1 on the treebank, and their speed on another text. */
public final class ChineseWords {
  /** Cuts a text into words, which together spell it, perhaps without its white space. */
  private record Cutter(String name, Function<String, Stream<String>> words) {}

  private ChineseWords() {}

  private static List<String> spelled(List<PlainSentence> sentences) {
    return sentences.stream()
        .map(sentence -> PlainDocument.joining("", List.of(sentence)).text().strip())
        .toList();
  }

  public static void main(String[] arguments) {
    Workbench bench = Workbench.fromProperties();
    JiebaSegmenter jieba = new JiebaSegmenter();
    List<Cutter> cutters =
        List.of(
            new Cutter(
                "Shoal, which tags the words too",
                text ->
                    Segmenter.split(text, "zh").stream()
                        .flatMap(sentence -> sentence.words().stream())),
            new Cutter("jieba, Java edition 1.0.2", text -> jieba.sentenceProcess(text).stream()),
            new Cutter(
                "HanLP, portable 1.8.6",
                text -> HanLP.segment(text).stream().map(term -> term.word)));
    List<PlainSentence> simplified = bench.read("chinese/zh_gsdsimp-ud-dev.conllu");
    List<PlainSentence> traditional = bench.read("chinese/traditional-dev.conllu.gz");
    List<String> timed = spelled(bench.read("chinese/polyu-train.txt"));
    System.out.printf(
        "%n| word F1 | simplified | traditional | characters a second |%n|---|---|---|---|%n");
    for (Cutter cutter : cutters) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.1f",
          cutter.name,
          f1(cutter, simplified),
          f1(cutter, traditional));
      long started = System.nanoTime();
      long characters = timed.stream().flatMap(cutter.words).mapToLong(String::length).sum();
      System.out.printf(
          Locale.ROOT,
          " | %,d |%n",
          Math.round(characters * 1e5 / (System.nanoTime() - started)) * 10_000);
    }
  }

  private static double f1(Cutter cutter, List<PlainSentence> gold) {
    Counts counts = new Counts();
    List<String> texts = spelled(gold);
    for (int i = 0; i < gold.size(); i++) {
      Set<Span> right = extents(Arrays.stream(gold.get(i).words()));
      Set<Span> found = extents(cutter.words.apply(texts.get(i)));
      counts.add(right.size(), found.size(), found.stream().filter(right::contains).count());
    }
    return counts.f1();
  }

  /** White space is not counted, since the segmenters treat it differently. */
  private static Set<Span> extents(Stream<String> words) {
    Set<Span> extents = new HashSet<>();
    int at = 0;
    for (int length : words.mapToInt(word -> word.replaceAll("\\s", "").length()).toArray()) {
      if (length > 0) {
        extents.add(new Span(at, at + length, ""));
        at += length;
      }
    }
    return extents;
  }
}
