/** Basic Universal Dependencies trees. */
package org.shoalnlp.internal.layer.dependency;
