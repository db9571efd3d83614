package org.shoalnlp.uima;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.jcas.JCas;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.TagScheme;
import org.shoalnlp.internal.uima.cas.TagsetRecord;

/** An annotator whose labels are a tag set, which it describes as DKPro Core's annotators do. */
abstract class LabellingAnnotator extends ModelAnnotator {
  private final String layer;
  private final String englishTagset;
  private final Map<String, TagsetRecord> records = new HashMap<>();

  LabellingAnnotator(String layer, String englishTagset) {
    super(layer);
    this.layer = layer;
    this.englishTagset = englishTagset;
  }

  @Override
  void prepare() {
    records.clear();
    super.prepare();
  }

  final List<String> labels(Choice choice) {
    Map<String, String> facts = choice.loaded().model().facts();
    String labels = facts.getOrDefault(layer + " labels", facts.getOrDefault("labels", ""));
    return Arrays.stream(labels.split(" ", -1))
        .filter(
            label ->
                !label.isEmpty()
                    && !(layer.equals(Chunking.LAYER) && label.equals(TagScheme.OUTSIDE)))
        .map(
            label ->
                layer.equals(Chunking.LAYER) && TagScheme.isTag(label) ? label.substring(2) : label)
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  final void annotated(JCas cas, Choice choice) {
    records
        .computeIfAbsent(
            choice.location(),
            location -> {
              String language = choice.loaded().header().language();
              boolean known =
                  location.startsWith(Locations.MODELS) && language.equals(Languages.ENGLISH);
              return new TagsetRecord(
                  store().type(),
                  known ? englishTagset : "unknown",
                  labels(choice),
                  getClass().getName(),
                  location,
                  language);
            })
        .writeTo(cas);
  }
}
