/** The lemmatizer, which senses and roles use too. */
package org.shoalnlp.internal.layer.lemma;
