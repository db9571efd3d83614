package org.shoalnlp.internal.layer.tree;

import java.util.Arrays;
import org.shoalnlp.internal.learn.linear.Attribute;
import org.shoalnlp.internal.primitive.Hashes;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PennTags;

/** The words of a sentence in lower case with their tags, in one spelling and one tag set. */
public final class Words {
  public final String[] forms;
  public final String[] tags;
  final Outlook outlook;
  private final long[] wordHashes;
  private final long[] tagHashes;
  private final long[] looks;
  private final long[] verbsAhead;

  public Words(String[] words, String[] plainTags) {
    String[] spelled = Forms.words(words);
    String[] known = Forms.tags(plainTags);
    forms = Arrays.stream(spelled).map(Forms::lower).toArray(String[]::new);
    tags = new String[forms.length];
    Arrays.setAll(tags, i -> PennTags.older(forms[i], known[i]));
    outlook = new Outlook(forms, tags);
    wordHashes = Hashes.of(forms);
    tagHashes = Hashes.of(tags);
    looks =
        Arrays.stream(spelled)
            .mapToLong(
                word -> Hashes.mix(Attribute.SUFFIX2.of(word), Forms.isCapitalized(word) ? 1 : 0))
            .toArray();
    verbsAhead = new long[forms.length + 1];
    long landmark = 0;
    for (int i = forms.length - 1; i >= 0; i--) {
      verbsAhead[i] = landmark;
      if (PennTags.isVerb(tags[i])
          || tags[i].equals("MD")
          || tags[i].equals("CC")
          || tags[i].startsWith("W")
          || PennTags.isPunctuation(tags[i])) {
        landmark = tagHashes[i];
      }
    }
  }

  public int size() {
    return forms.length;
  }

  public long word(int i) {
    return i < 0 || i >= forms.length ? 0 : wordHashes[i];
  }

  public long tag(int i) {
    return i < 0 || i >= forms.length ? 0 : tagHashes[i];
  }

  /** The tag of the first verb, conjunction, relative word or punctuation mark after a word. */
  long verbAhead(int i) {
    return verbsAhead[i];
  }

  /** A word's ending and whether it is capitalized. */
  public long look(int i) {
    return i < 0 || i >= forms.length ? 0 : looks[i];
  }
}
