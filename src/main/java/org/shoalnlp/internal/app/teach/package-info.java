/** Teaching: the accurate variant labels raw text, and the fast models learn from its labels. */
package org.shoalnlp.internal.app.teach;
