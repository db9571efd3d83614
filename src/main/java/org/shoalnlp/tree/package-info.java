/** Constituency trees without UIMA. */
package org.shoalnlp.tree;
