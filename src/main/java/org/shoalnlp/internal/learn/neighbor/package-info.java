/** Huang and Haralick's model of a symbol and its two neighbors. */
package org.shoalnlp.internal.learn.neighbor;
