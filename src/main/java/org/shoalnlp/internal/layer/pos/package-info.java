/** The part-of-speech taggers. */
package org.shoalnlp.internal.layer.pos;
