/** The records and the exception that all of the API shares. */
package org.shoalnlp;
