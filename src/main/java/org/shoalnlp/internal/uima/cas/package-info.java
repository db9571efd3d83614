/** Each layer's place in the CAS, and the way between a CAS and plain documents. */
package org.shoalnlp.internal.uima.cas;
