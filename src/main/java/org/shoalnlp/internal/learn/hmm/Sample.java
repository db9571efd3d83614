package org.shoalnlp.internal.learn.hmm;

/**
 * A sequence to specialize.
 *
 * @param chunks chunk tags: the labels when chunking, and part of the input otherwise
 * @param inputs what the model sees of each word that is not lexicalized
 * @param labels empty outside training
 */
public record Sample(
    String[] words, String[] tags, String[] chunks, String[] inputs, String[] labels) {}
