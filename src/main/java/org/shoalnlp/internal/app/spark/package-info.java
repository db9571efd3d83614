/** What runs on the executors of a Spark job. */
package org.shoalnlp.internal.app.spark;
