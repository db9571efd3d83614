package org.shoalnlp.internal.app.corpora;

import java.util.List;
import java.util.Set;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * Sentences to learn from, of one source.
 *
 * @param layers the layers that are right and complete in every sentence
 * @param weight how often a sentence is shown in an epoch
 */
public record Lesson(
    String name, List<PlainSentence> sentences, Set<String> layers, double weight) {}
