package org.shoalnlp.segment;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.util.List;
import java.util.Random;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalnlp.Shell;
import org.shoalnlp.pos.PosTagger;

class ChineseTest {
  private static List<String> sentences(String text) {
    return Segmenter.split(text, "zh").stream()
        .map(sentence -> String.join(" ", sentence.words()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"他们 明天 去 北京 。", "他們 明天 去 北京 。"})
  void bothScriptsGetWordsAndTags(String words) {
    assertThat(Shell.piping(words.replace(" ", ""), "annotate --language zh --to tagged").output())
        .endsWith("/PRP 明天/NN 去/VV 北京/NNP 。/.\n");
    assertThat(PosTagger.forLanguage("zh-TW").tag(List.of(words.split(" ", -1))))
        .containsExactly("PRP", "NN", "VV", "NNP", ".");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://example.org/a?b=1",
        "https://example.org/a_(b)",
        "li@example.org",
        "3.14",
        "12,500",
        "ＵＩＭＡ",
        "１２３",
        "Wi-Fi",
        "35%",
        "café"
      })
  void foreignWordsStayWhole(String word) {
    assertThat(sentences("请看" + word + "，谢谢。"))
        .singleElement()
        .asString()
        .contains(" " + word + " ");
  }

  @Test
  void aClosingQuoteStaysWithItsSentence() {
    assertThat(sentences("他说：“我们走吧！”大家都笑了。").stream().map(words -> words.replace(" ", "")))
        .containsExactly("他说：“我们走吧！”", "大家都笑了。");
  }

  /** A bar stands for a sentence's end, and ⏎ for a line's. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "他读了《谁来了！》和〈好吗？〉两篇。|我没读。",
        "他写了《好。|我没读。",
        "我用iPhone.|他看J.K.罗琳的书3.5次.|请看a.txt文件.",
        "（一）买米|⏎（二）做饭|⏎我们明天开始。",
        "1.带上电脑|⏎2.不要迟到",
        "请带：|⏎• 雨伞|⏎• 地图",
        "姓名：王明|⏎电话：123",
        "会议通知|⏎我们明天上午九点开会，请准时参加。",
        "我们明天上午坐火车去看一位老⏎朋友：他住在北京。",
        "很好|<br>再见"
      })
  void sentencesEndWhereAReaderSeesThem(String marked) {
    assertThat(
            sentences(marked.replace("⏎", "\n").replace("|", "")).stream()
                .map(words -> words.replaceAll("\\s", "")))
        .containsExactly(marked.replaceAll("⏎|<br>| ", "").split("\\|", -1));
  }

  @Test
  void aWrappedLineCutsNoWordAndDotsJoinNone() {
    assertThat(sentences("他们明天去北\r\n京。")).containsExactly("他们 明天 去 北\r\n京 。");
    for (String dots : List.of("..", "...", "…", "……")) {
      assertThat(sentences("嗯" + dots + "好" + dots + "我们走吧").get(0))
          .doesNotContainPattern("\\p{IsHan}[.…]|[.…]\\p{IsHan}");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"zh", "zh-CN", "zh-TW", "zho"})
  void theLanguageOfACasSelectsTheModels(String language) throws Exception {
    JCas cas = JCasFactory.createText("他们参观了历史博物馆。", language);
    SimplePipeline.runPipeline(
        cas,
        AnalysisEngineFactory.createEngineDescription(
            "org.shoalnlp.desc.aggregates.ShallowParser"));
    assertThat(
            cas.select(Chunk.class)
                .map(chunk -> chunk.getChunkValue() + " " + chunk.getCoveredText()))
        .containsExactly("BVP 参观了", "BNP 历史博物馆");
  }

  @Test
  void wordsCoverExactlyWhatIsNotSpace() {
    String[] parts = {
      "北", "京", "的", "𠮷", "a", "www.", "3", ",", ".", "%", "。", "”", " ", "\n", "😀", "\ud83d"
    };
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      String text =
          random
              .ints(random.nextInt(12), 0, parts.length)
              .mapToObj(i -> parts[i])
              .collect(joining());
      StringBuilder covered = new StringBuilder();
      for (Segment sentence : Segmenter.split(text, "zh")) {
        for (int i = 0; i < sentence.words().size(); i++) {
          assertThat(text.substring(sentence.offsets().get(i))).startsWith(sentence.words().get(i));
          // A word may be wrapped.
          covered.append(sentence.words().get(i).replaceAll("(?<=\\p{IsHan}) *\n *", ""));
        }
      }
      assertThat(covered).hasToString(text.replaceAll("\\s", ""));
    }
  }
}
