/** The one way into a file: from its bytes to numbered lines and their columns. */
@NullMarked
package org.shoalnlp.internal.text.source;

import org.jspecify.annotations.NullMarked;
