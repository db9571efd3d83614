/** Morphological features, without UIMA. */
package org.shoalnlp.morph;
