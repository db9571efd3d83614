/** Cuts Chinese text into words and tags them, in either script. */
@NullMarked
package org.shoalnlp.internal.layer.pos.chinese;

import org.jspecify.annotations.NullMarked;
