package org.shoalnlp.internal.layer.segment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

class BoundaryLearnerTest {
  private static final List<String> GERMAN =
      List.of(
          "Das Boot kam am 12. Mai an .",
          "Wir fahren am 4. Juni los .",
          "Der Hafen hat ca. zehn Boote .",
          "Sie baute es im Jahr 1990 .",
          "Heute liegt das Boot im Hafen .",
          "Kommt der Wind von Westen ?");

  private static int[] tokens(String pattern, String text, int begin) {
    return Pattern.compile(pattern)
        .matcher(text)
        .region(begin, text.length())
        .results()
        .flatMapToInt(token -> IntStream.of(token.start(), token.end()))
        .toArray();
  }

  private static BoundaryModel trained() {
    Random random = new Random(1);
    String text = "";
    List<PlainSentence> sentences = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      int begin = text.length();
      text += GERMAN.get(random.nextInt(GERMAN.size())).replaceFirst(" (.)$", "$1 ");
      sentences.add(PlainSentence.at(text, tokens("\\w+(\\.(?= .))?|\\S", text, begin)));
    }
    ModelOutput out = new ModelOutput();
    BoundaryLearner.train(
            List.of(new PlainDocument("de", text, sentences)),
            new WordClasses(Map.of()),
            Monitor.SILENT)
        .write(out);
    return BoundaryModel.read(new ModelInput(out.toBytes()));
  }

  @Test
  void aTreebankAloneTeachesAnotherLanguage() {
    String text = "Wir essen am 3. April z. B. Brot. Es war 2001. Das sind ca. Hundert.";
    assertThat(trained().split(text, tokens("\\w+|\\S", text, 0), SegmentOptions.DEFAULT))
        .map(sentence -> String.join(" ", PlainSentence.at(text, sentence).words()))
        .containsExactly(
            "Wir essen am 3 . April z. B. Brot .", "Es war 2001 .", "Das sind ca. Hundert .");
  }

  @Test
  void givenTokensStayAsTheyAre() {
    String text = "Dr. Marsh left. She wept.";
    assertThat(EnglishSegmenter.sentences(text, tokens("\\S+", text, 0), SegmentOptions.DEFAULT))
        .containsExactly(new int[] {0, 3, 4, 9, 10, 15}, new int[] {16, 19, 20, 25});
  }
}
