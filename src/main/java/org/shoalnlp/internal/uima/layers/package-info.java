/** The one list of layers, and the choice of annotators that follows from it. */
package org.shoalnlp.internal.uima.layers;
