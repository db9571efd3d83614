package org.shoalnlp.internal.io.format;

import static org.shoalnlp.internal.layer.lemma.Lemmatizing.LEMMAS;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;
import static org.shoalnlp.internal.text.PlainSentence.UNIVERSAL_TAGS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PennTags;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/** The formats of Universal Dependencies and of the Penn Treebank. */
final class TreebankWriters {
  private static final Map<String, String> BRACKETS =
      Map.of("(", "-LRB-", ")", "-RRB-", "{", "-LCB-", "}", "-RCB-");

  private TreebankWriters() {}

  /** Shoal finds no dependencies, so their columns stay empty. */
  static void conllu(PlainDocument document, StringBuilder out) {
    String id = oneLine(document.id());
    for (int number = 0; number < document.sentences().size(); number++) {
      PlainSentence sentence = document.sentences().get(number);
      out.append(number == 0 ? "# newdoc id = " + id + "\n" : "");
      out.append("# sent_id = ").append(id.replace(' ', '_')).append('-').append(number + 1);
      out.append("\n# text = ")
          .append(oneLine(document.text(sentence, 0, sentence.size())))
          .append('\n');
      for (int i = 0; i < sentence.size(); i++) {
        int end = sentence.ends()[i];
        boolean touches =
            end < document.text().length() && !Forms.isSpace(document.text().charAt(end));
        String coarse =
            sentence.value(UNIVERSAL_TAGS, i).isEmpty()
                ? PennTags.universal(sentence.tags()[i])
                : sentence.value(UNIVERSAL_TAGS, i);
        out.append(
            String.join(
                "\t",
                String.valueOf(i + 1),
                field(sentence.words()[i]),
                field(sentence.value(LEMMAS, i)),
                field(coarse),
                field(sentence.tags()[i]),
                "_\t_\t_\t_",
                touches ? "SpaceAfter=No\n" : "_\n"));
      }
      out.append('\n');
    }
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\s\\p{Cntrl}\\x85\\u2028\\u2029]+", " ");
  }

  private static String field(String value) {
    return value.isEmpty() ? "_" : oneLine(value);
  }

  static void penn(PlainDocument document, StringBuilder out) {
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
        text, oneLine(text).replace(' ', '_').replace("(", "-LRB-").replace(")", "-RRB-"));
  }
}
