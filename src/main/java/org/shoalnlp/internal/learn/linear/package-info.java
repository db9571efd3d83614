/** Linear models over hashed features: chains, and single decisions. */
package org.shoalnlp.internal.learn.linear;
