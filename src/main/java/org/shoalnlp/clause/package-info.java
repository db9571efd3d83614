/** Clauses without UIMA. */
package org.shoalnlp.clause;
