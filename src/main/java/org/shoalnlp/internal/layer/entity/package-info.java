/** Named entities: a model for names, rules for dates and amounts, and lists of names. */
package org.shoalnlp.internal.layer.entity;
