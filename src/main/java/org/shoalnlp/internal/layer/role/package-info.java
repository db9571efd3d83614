/** The role labellers, and what rolesets mean. */
package org.shoalnlp.internal.layer.role;
