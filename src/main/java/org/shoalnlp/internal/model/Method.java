package org.shoalnlp.internal.model;

import java.util.function.Function;
import org.shoalnlp.internal.primitive.ModelInput;

/**
 * One way of doing a task.
 *
 * @param configure reads and checks the parameters, before any data is read
 * @param read reads what the method's models write
 */
public record Method<M extends Model>(
    String name, Function<Settings, Learner<M>> configure, Function<ModelInput, M> read) {}
