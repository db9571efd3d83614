/** The sense taggers, and the search for words that have senses. */
package org.shoalnlp.internal.layer.sense;
