/** Sentences and tokens, by rule. */
package org.shoalnlp.internal.layer.segment;
