/** Named entities without UIMA. */
package org.shoalnlp.entity;
