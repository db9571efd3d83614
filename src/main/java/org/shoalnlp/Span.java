package org.shoalnlp;

/**
 * A labelled run of words.
 *
 * @param begin the index of the first word
 * @param end the index after the last word
 * @param label what the run is, such as {@code NP}
 */
public record Span(int begin, int end, String label) {}
