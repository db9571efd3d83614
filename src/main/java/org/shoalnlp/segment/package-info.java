/** Sentences and words without UIMA. */
package org.shoalnlp.segment;
