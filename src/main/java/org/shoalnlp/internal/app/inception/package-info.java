/** Suggestions for INCEpTION, by its external recommender protocol. Nothing here knows HTTP. */
@NullMarked
package org.shoalnlp.internal.app.inception;

import org.jspecify.annotations.NullMarked;
