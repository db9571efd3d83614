/** Base phrases without UIMA. */
package org.shoalnlp.chunk;
