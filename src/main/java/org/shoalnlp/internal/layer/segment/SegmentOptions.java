package org.shoalnlp.internal.layer.segment;

import java.io.Serializable;

/** All that users may choose about how text is cut. */
public record SegmentOptions(LineBreaks lineBreaks, Abbreviations abbreviations, Hyphens hyphens)
    implements Serializable {
  public static final SegmentOptions DEFAULT =
      new SegmentOptions(LineBreaks.AUTO, Abbreviations.NONE, Hyphens.KEEP);

  public SegmentOptions with(LineBreaks other) {
    return new SegmentOptions(other, abbreviations, hyphens);
  }

  public SegmentOptions with(Abbreviations other) {
    return new SegmentOptions(lineBreaks, other, hyphens);
  }

  public SegmentOptions with(Hyphens other) {
    return new SegmentOptions(lineBreaks, abbreviations, other);
  }
}
