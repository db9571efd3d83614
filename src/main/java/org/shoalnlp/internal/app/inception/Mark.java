package org.shoalnlp.internal.app.inception;

import org.jspecify.annotations.Nullable;
import org.shoalnlp.Span;

/**
 * A labelled run of words in one sentence: a user's annotation, or a suggestion.
 *
 * @param score how sure the model is, if it says
 * @param explanation the label in plain words, or the empty string
 */
record Mark(Span span, @Nullable Double score, String explanation) {
  Mark(Span span) {
    this(span, null, "");
  }
}
