/** The files that a pipeline reads and writes: finding them, ordering them, and finishing them. */
package org.shoalnlp.internal.uima.files;
