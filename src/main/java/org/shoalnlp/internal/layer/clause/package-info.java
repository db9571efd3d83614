/** The clause finders. */
package org.shoalnlp.internal.layer.clause;
