package org.shoalnlp.internal.model;

import java.util.concurrent.atomic.AtomicInteger;

/** A model with the header of its file. It counts its users, to know when to free native memory. */
public final class Loaded<M extends Model> {
  private final ModelHeader header;
  private final M model;
  private final AtomicInteger users;

  /** {@code users} is one count for all who were handed this model. */
  Loaded(ModelHeader header, M model, AtomicInteger users) {
    this.header = header;
    this.model = model;
    this.users = users;
  }

  public ModelHeader header() {
    return header;
  }

  public M model() {
    return model;
  }

  /** Counts one more user, who is to call {@link #leave} when done. */
  public void join() {
    users.incrementAndGet();
  }

  public void leave() {
    if (users.decrementAndGet() == 0) {
      model.release();
    }
  }
}
