/** Scorers, which compare a document with its gold twin. */
package org.shoalnlp.internal.evaluate.score;
