/** Hashes, packed tables, limits and messages, which know nothing of language. */
package org.shoalnlp.internal.primitive;
