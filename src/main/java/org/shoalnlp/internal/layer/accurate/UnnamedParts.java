package org.shoalnlp.internal.layer.accurate;

import java.util.List;
import org.shoalnlp.internal.layer.sense.SenseVoter;
import org.shoalnlp.internal.primitive.ModelInput;

/** Names the parts of a file of format version 2, which holds the same six heads by position. */
final class UnnamedParts {
  private static final List<String> HEADS =
      List.of("tags", "chunks", "spans", "predicates", "choices", "roles");

  /** One block has a line of labels for each of these, separated by tabs. */
  private static final List<String> WITH_LABELS = List.of("tags", "chunks", "spans", "roles");

  private static final List<String> AFTER_LABELS =
      List.of("encoder.onnx", "words.onnx", "spans.onnx", "roles.onnx", "entries.bin");

  private UnnamedParts() {}

  static Parts read(ModelInput in) {
    Parts parts = new Parts();
    parts.putLines(Parts.HEADS, HEADS);
    parts.putEncoded(Entries.PART, Entries.read(in)::write);
    parts.put("vocabulary.txt", in.block());
    String[] labels = in.string().split("\n", -1);
    for (int i = 0; i < WITH_LABELS.size(); i++) {
      parts.putLines(WITH_LABELS.get(i) + ".labels", List.of(labels[i].split("\t", -1)));
    }
    AFTER_LABELS.forEach(name -> parts.put(name, in.block()));
    if (!in.isExhausted()) {
      parts.putEncoded(SenseVoter.PART, in.version(), in.rest());
    }
    return parts;
  }
}
