/** Molina and Pla's specialized hidden Markov models. */
package org.shoalnlp.internal.learn.hmm;
