package org.shoalnlp.sense;

import org.shoalnlp.Sense;

/**
 * A word or multiword with its sense.
 *
 * @param begin the index of the first word
 * @param end the index after the last word
 * @param sense its sense
 */
public record TaggedSense(int begin, int end, Sense sense) {}
