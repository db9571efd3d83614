/** The UIMA components, and {@link org.shoalnlp.uima.Pipelines} to put them together. */
package org.shoalnlp.uima;
