/** The public corpora that the bundled models learn from, brought to one convention. */
package org.shoalnlp.internal.app.corpora;
