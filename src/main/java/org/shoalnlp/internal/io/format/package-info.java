/** Encodings, the detection of formats, and a reader or writer for each format. */
package org.shoalnlp.internal.io.format;
