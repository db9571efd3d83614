/** Part-of-speech tagging without UIMA. */
package org.shoalnlp.pos;
