/** Fu, Xu, Luke and Lu's lexicalized HMM. */
package org.shoalnlp.internal.layer.chunk.lexicalized;
