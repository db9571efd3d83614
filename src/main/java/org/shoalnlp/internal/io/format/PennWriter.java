package org.shoalnlp.internal.io.format;

import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/** Writes the Penn Treebank's brackets. */
final class PennWriter implements DocumentWriter {
  private static final Map<String, String> BRACKETS =
      Map.of("(", "-LRB-", ")", "-RRB-", "{", "-LCB-", "}", "-RCB-");

  @Override
  public void write(PlainDocument document, StringBuilder out) {
    document.sentences().forEach(sentence -> out.append(tree(sentence)).append('\n'));
  }

  /** A tree on one line. Its root is named ROOT, as DKPro Core and CoreNLP expect. */
  private static String tree(PlainSentence sentence) {
    String[] parts = new String[sentence.size()];
    Arrays.setAll(
        parts,
        i ->
            "("
                + symbol(sentence.anyTag(i).isEmpty() ? "XX" : sentence.anyTag(i))
                + " "
                + symbol(sentence.words()[i])
                + ")");
    List<Span> phrases = sentence.get(PHRASES);
    for (int i = phrases.size() - 1; i >= 0; i--) {
      Span phrase = phrases.get(i);
      if (!phrase.label().matches("TOP|ROOT")) {
        parts[phrase.begin()] = "(" + symbol(phrase.label()) + " " + parts[phrase.begin()];
        parts[phrase.end() - 1] += ")";
      }
    }
    return "(ROOT " + String.join(" ", parts) + ")";
  }

  private static String symbol(String text) {
    return BRACKETS.getOrDefault(
        text,
        ConlluWriter.oneLine(text).replace(' ', '_').replace("(", "-LRB-").replace(")", "-RRB-"));
  }
}
