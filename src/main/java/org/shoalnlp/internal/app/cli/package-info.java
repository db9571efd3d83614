/** The command line: a class for each command, and the options that they share. */
package org.shoalnlp.internal.app.cli;
