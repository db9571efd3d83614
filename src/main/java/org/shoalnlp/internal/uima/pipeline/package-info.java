/** Running pipelines: with threads, from descriptors, and as experiments. */
package org.shoalnlp.internal.uima.pipeline;
