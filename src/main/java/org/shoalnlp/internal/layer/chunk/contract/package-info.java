/** What every method of chunking implements. */
@NullMarked
package org.shoalnlp.internal.layer.chunk.contract;

import org.jspecify.annotations.NullMarked;
