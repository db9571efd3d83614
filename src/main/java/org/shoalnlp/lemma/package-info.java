/** Lemmas without UIMA. */
package org.shoalnlp.lemma;
