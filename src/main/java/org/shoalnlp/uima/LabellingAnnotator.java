package org.shoalnlp.uima;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.internal.uima.cas.TagsetRecord;

/** An annotator whose labels are a tag set, which it describes as DKPro Core's annotators do. */
abstract class LabellingAnnotator extends ModelAnnotator {
  private final String layer;

  private final Map<String, TagsetRecord> records = new HashMap<>();

  LabellingAnnotator(String layer) {
    super(layer);
    this.layer = layer;
  }

  @Override
  void prepare() {
    records.clear();
    super.prepare();
  }

  List<String> labels(Choice choice) {
    return choice.loaded().model().labels(layer).stream().distinct().sorted().toList();
  }

  @Override
  final void annotated(JCas cas, Choice choice) {
    records
        .computeIfAbsent(
            choice.location(),
            location ->
                new TagsetRecord(
                    store(choice).type(),
                    choice.isBundled() ? choice.language().labelSetName(layer) : "unknown",
                    labels(choice),
                    getClass().getName(),
                    location,
                    choice.loaded().header().language()))
        .writeTo(cas);
  }
}
