/** The accurate variant: one transformer, with a head and a decoder for each layer. */
package org.shoalnlp.internal.layer.accurate;
