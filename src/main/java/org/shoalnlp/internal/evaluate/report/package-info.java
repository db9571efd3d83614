/** Scores as text, JSON, HTML and plots. */
package org.shoalnlp.internal.evaluate.report;
