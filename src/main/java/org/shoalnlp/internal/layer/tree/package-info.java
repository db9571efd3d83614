/** Trees, the shift-reduce parser, and the chunks and clauses that a tree implies. */
package org.shoalnlp.internal.layer.tree;
