/** WordNet 3.0, read straight from its files. */
package org.shoalnlp.internal.layer.wordnet;
