package org.shoalnlp.internal.app.corpora;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.source.Source;

/**
 * The texts from which the bundled model of sentence ends learns.
 *
 * @param everyday sentences of web text and of mixed genres, in their order
 * @param edited sentences of news and science, in their order
 * @param raw paragraphs whose sentences nobody has marked
 */
record BoundarySources(List<String> everyday, List<String> edited, List<String> raw) {
  private static final String TEXT = "# text = ";
  private static final Pattern LEANS_LEFT = Pattern.compile("[.,;:!?%)\\]}]|''?|n't|'[a-z]{1,2}");
  private static final Pattern LEANS_RIGHT = Pattern.compile("[(\\[{$]|``?");

  static BoundarySources read(CorpusFolder folder) {
    List<PlainSentence> news = folder.read("conll2000/train.txt");
    // Every tenth sentence of the news is development data.
    Stream<PlainSentence> newsTraining =
        IntStream.range(0, news.size()).filter(i -> i % 10 != 9).mapToObj(news::get);
    return new BoundarySources(
        Stream.of("ud/ewt-train.conllu.gz", "ud/gum-train.conllu.gz")
            .flatMap(folder::training)
            .flatMap(file -> texts(file).stream())
            .toList(),
        Stream.concat(newsTraining, folder.read("craft/train.ptb.gz").stream())
            .map(BoundarySources::typed)
            .toList(),
        folder.texts("raw").flatMap(String::lines).filter(line -> !line.isBlank()).toList());
  }

  private static List<String> texts(Path treebank) {
    List<String> texts = new ArrayList<>();
    try (Source source = Source.open(treebank)) {
      for (String line = source.readLine(); line != null; line = source.readLine()) {
        if (line.startsWith(TEXT)) {
          texts.add(line.substring(TEXT.length()));
        }
      }
    } catch (IOException e) {
      throw Failures.of(treebank, e);
    }
    return texts;
  }

  /** A sentence of a corpus that has only tokens, as someone would type it. */
  private static String typed(PlainSentence sentence) {
    StringBuilder text = new StringBuilder();
    String[] forms = Forms.words(sentence.words());
    for (int i = 0; i < forms.length; i++) {
      boolean touches =
          i == 0
              || LEANS_LEFT.matcher(forms[i]).matches()
              || LEANS_RIGHT.matcher(forms[i - 1]).matches()
              || sentence.tags()[i].equals("HYPH")
              || sentence.tags()[i - 1].equals("HYPH");
      // A treebank repeats the period of an abbreviation that ends a sentence.
      if (!(i > 0 && forms[i].equals(".") && forms[i - 1].endsWith("."))) {
        text.append(touches ? "" : " ").append(forms[i].replaceFirst("^(``|'')$", "\""));
      }
    }
    return text.toString();
  }
}
