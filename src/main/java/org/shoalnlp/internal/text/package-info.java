/** Documents, sentences and spans outside any CAS, and the spellings and tags in them. */
package org.shoalnlp.internal.text;
