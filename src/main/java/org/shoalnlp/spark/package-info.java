/** Annotating large corpora on Apache Spark. */
package org.shoalnlp.spark;
