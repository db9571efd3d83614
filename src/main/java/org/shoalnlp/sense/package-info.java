/** Word senses without UIMA. */
package org.shoalnlp.sense;
