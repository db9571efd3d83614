/** Dependency parsing without UIMA. */
package org.shoalnlp.dependency;
