/** The contract that all models keep, their file, and the settings of their training. */
package org.shoalnlp.internal.model;
