package org.shoalnlp.internal.model;

/** A model with the header of its file. It counts its users, to know when to free native memory. */
public final class Loaded<M extends Model> {
  private final ModelHeader header;
  private final M model;
  private int users;

  Loaded(ModelHeader header, M model) {
    this.header = header;
    this.model = model;
  }

  public ModelHeader header() {
    return header;
  }

  public M model() {
    return model;
  }

  /** Counts one more user, who is to call {@link #leave} when done. */
  public synchronized void join() {
    users++;
  }

  public synchronized void leave() {
    if (--users == 0) {
      model.release();
    }
  }
}
