/** Annotations drawn as HTML, for files and for the server alike. */
package org.shoalnlp.internal.io.html;
