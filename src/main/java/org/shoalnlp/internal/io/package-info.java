/** What all output shares: the choice of a writer, and files that appear only when whole. */
package org.shoalnlp.internal.io;
