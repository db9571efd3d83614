package org.shoalnlp.internal.model;

/** A model with the header of its file. */
public record Loaded<M extends Model>(ModelHeader header, M model) {}
