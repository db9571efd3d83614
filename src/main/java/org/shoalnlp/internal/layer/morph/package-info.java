/** The morphological features of Universal Dependencies. */
package org.shoalnlp.internal.layer.morph;
