/** Semantic roles without UIMA. */
package org.shoalnlp.role;
