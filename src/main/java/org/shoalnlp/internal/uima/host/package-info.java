/** How components reach the program that runs them, for output, warnings and progress. */
package org.shoalnlp.internal.uima.host;
