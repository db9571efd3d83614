package org.shoalnlp.entity;

/**
 * A name, date or amount in a sentence.
 *
 * @param begin the index of its first word
 * @param end the index after its last word
 * @param label such as {@code PER} or {@code DATE}
 * @param confidence the estimate, from 0 to 1, that both its extent and its label are right
 */
public record Entity(int begin, int end, String label, double confidence) {}
