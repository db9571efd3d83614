package org.shoalnlp.internal.layer.chunk.lexicalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalnlp.Shell;
import org.shoalnlp.Span;
import org.shoalnlp.Trained;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.TagScheme;

class HybridTest {
  @TempDir Path folder;

  @Test
  void thePapersTable2IsReproduced() {
    PlainSentence sentence =
        PlainSentence.tagged(
            "中国 旅游年 是 一 次 国家级 的 宣传 促销 活动 。".split(" ", -1),
            "ns n v m q b u vn vn vn w".split(" ", -1));
    Collections.addAll(
        sentence.get(CHUNKS), new Span(0, 2, "BNP"), new Span(3, 5, "BQP"), new Span(7, 10, "BNP"));
    Dictionary dictionary = new Dictionary();
    List.of("中国", "旅游", "国家", "宣传", "促销", "活动").forEach(dictionary::add);
    HybridSentence hybrid = HybridSentence.of(sentence, dictionary::split);
    assertThat(hybrid.pieces())
        .containsExactly("中国", "旅游", "年", "是", "一", "次", "国家", "级", "的", "宣传", "促销", "活动", "。");
    assertThat(
            hybrid.tags().stream()
                .map(
                    tag ->
                        tag.wordTag()
                            + "-"
                            + tag.inChunk()
                            + "-"
                            + (tag.type().isEmpty() ? tag.pos() : tag.type())))
        .containsExactly(
            "I-ns-B-BNP",
            "B-n-M-BNP",
            "E-n-E-BNP",
            "I-v-I-v",
            "I-m-B-BQP",
            "I-q-E-BQP",
            "B-b-I-b",
            "E-b-I-b",
            "I-u-I-u",
            "I-vn-B-BNP",
            "I-vn-M-BNP",
            "I-vn-E-BNP",
            "I-w-I-w");
  }

  @Test
  void conversionLosesNothingAndIsLegal() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      List<String> words =
          Stream.generate(() -> "海风浪".substring(random.nextInt(3))).limit(6).toList();
      PlainSentence sentence =
          PlainSentence.tagged(
              words, Stream.generate(() -> random.nextBoolean() ? "n" : "v").limit(6).toList());
      sentence
          .get(CHUNKS)
          .addAll(
              TagScheme.decode(
                  Stream.generate(() -> List.of("O", "B-n", "I-n", "B-BVP").get(random.nextInt(4)))
                      .limit(6)
                      .toArray(String[]::new)));
      HybridSentence hybrid = HybridSentence.of(sentence, new Dictionary()::split);
      assertThat(hybrid.toWords()).usingRecursiveComparison().isEqualTo(sentence);
      assertThat(IntStream.range(1, hybrid.tags().size()))
          .allMatch(i -> hybrid.tags().get(i - 1).mayPrecede(hybrid.tags().get(i)));
    }
  }

  @Test
  void charactersBecomeWordsTagsAndChunks() {
    Path model = Trained.CHUNK_LEXICALIZED_HMM.train(folder);
    assertThat(
            Shell.piping("老船长看见三只海鸥。渔民在港口修补渔网。", "annotate --to brackets --model", model).output())
        .isEqualTo("[老/a 船长/n]BNP 看见/v [三/m 只/q]BQP 海鸥/n 。/w\n渔民/n 在/p 港口/n [修补/v 渔网/n]BVP 。/w\n");
    assertThat(
            Shell.piping("小\n船\n离开\n港口\n", "annotate --from conll2000 --to brackets --model", model)
                .output())
        .isEqualTo("[小/a 船/n]BNP 离开/v 港口/n\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pruning=back-off", "pruning=strict", "lexicalized=false"})
  void anyTextHasAPathAndKeepsItsCharacters(String parameter) {
    Path model = folder.resolve("zh");
    Shell.run(
            "train chunk --language zh --method lexicalized-hmm --param",
            parameter,
            "-o",
            model,
            Shell.fixture("chinese.txt"))
        .output();
    String words =
        Shell.piping("𠮷野 乘ＧＰＳ号 在清晨７点 出海 Wi5 😀", "annotate --to tagged --model", model)
            .output()
            .replaceAll("/\\w+\\s", "|");
    assertThat(words.replace("|", "")).isEqualTo("𠮷野乘ＧＰＳ号在清晨７点出海Wi5😀");
    assertThat(words).contains("𠮷", "ＧＰＳ", "Wi5", "😀", "|清晨|７点|");
  }

  @Test
  void aLexiconAddsKnownWords() throws IOException {
    Path lexicon = Files.writeString(folder.resolve("lexicon"), "珊瑚礁 12 n\n");
    Path model = folder.resolve("zh");
    Shell.run(
            "train chunk --language zh --method lexicalized-hmm --param",
            Path.of("lexicon=" + lexicon),
            "-o",
            model,
            Shell.fixture("chinese.txt"))
        .output();
    assertThat(Shell.piping("船长看见珊瑚礁。", "annotate --to tagged --model", model).output())
        .contains(" 珊瑚礁/n ");
  }

  @Test
  void englishTrainsToo() {
    Path model = folder.resolve("en");
    Shell.run("train chunk --method lexicalized-hmm -o", model, Shell.fixture("chunks.conll"))
        .output();
    assertThat(
            Shell.piping(
                    "A/DT storm/NN broke/VBD it/PRP",
                    "annotate --layers chunk --to brackets --model",
                    model)
                .output())
        .isEqualTo("[A/DT storm/NN]NP [broke/VBD]VP [it/PRP]NP\n");
  }

  @Test
  void withoutAModelTheTrainingCommandIsPrinted() {
    Shell.piping("你好。", "annotate --language zh --layers clause")
        .failsWith(1, "has the layers pos, chunk and entity", "shoal train clause --language zh");
  }
}
