/** The five papers' experiments, a class for each paper. */
package org.shoalnlp.internal.app.reproduce;
