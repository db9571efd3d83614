package org.shoalnlp.internal.layer.wordnet;

/**
 * One sense of a WordNet lemma.
 *
 * @param number its place among the lemma's senses, from 1
 * @param count how often WordNet's tagged texts have it
 */
public record Meaning(String key, String lemma, int synset, int number, int count) {}
