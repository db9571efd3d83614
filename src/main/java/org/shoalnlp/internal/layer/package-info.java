/** The catalog of bundled models. Each layer has a package below this one. */
package org.shoalnlp.internal.layer;
