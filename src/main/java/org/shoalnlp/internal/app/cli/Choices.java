package org.shoalnlp.internal.app.cli;

import java.util.AbstractList;
import java.util.List;
import org.shoalnlp.internal.io.format.Format;
import org.shoalnlp.internal.uima.layers.Layers;

/** The names that an option takes, for its help. */
abstract class Choices extends AbstractList<String> {
  private final List<String> names;

  private Choices(List<String> names) {
    this.names = names;
  }

  @Override
  public String get(int index) {
    return names.get(index);
  }

  @Override
  public int size() {
    return names.size();
  }

  static final class Inputs extends Choices {
    Inputs() {
      super(Format.INPUTS.stream().map(Format::label).toList());
    }
  }

  static final class Outputs extends Choices {
    Outputs() {
      super(Format.OUTPUTS.stream().map(Format::label).toList());
    }
  }

  static final class Tasks extends Choices {
    Tasks() {
      super(Layers.names());
    }
  }
}
