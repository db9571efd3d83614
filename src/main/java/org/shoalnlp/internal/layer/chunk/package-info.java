/** The chunkers. */
package org.shoalnlp.internal.layer.chunk;
