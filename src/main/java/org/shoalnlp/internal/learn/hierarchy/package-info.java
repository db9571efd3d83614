/** Deschacht and Moens's conditional random field over a tree of labels. */
package org.shoalnlp.internal.learn.hierarchy;
