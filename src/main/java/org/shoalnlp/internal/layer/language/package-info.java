/** A class for each language that Shoal knows, and neutral behaviour for the others. */
package org.shoalnlp.internal.layer.language;
