package org.shoalnlp.internal.io.format;

import static org.shoalnlp.internal.layer.entity.Entities.ENTITIES;

import java.util.List;
import java.util.regex.Pattern;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.TagScheme;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/**
 * The column of a file that has its entities, in IOB1, IOB2, BIOES or BILOU.
 *
 * @param column -1 if there is none
 * @param bare whether the tags have no prefix, as in PERSON, or no label, as in B
 */
record EntityColumn(int column, boolean bare) {
  private static final String NO_LABEL = "ENTITY";

  static EntityColumn of(ColumnLayout layout, String sample) {
    int column = layout.of(ColumnLayout.Kind.ENTITY);
    return new EntityColumn(
        column,
        column >= 0
            && !Pattern.compile("(?m)(^|[\\s,;|\"])[BIESLU]-\\S+\\s*([\\s,;|\"]|$)")
                .matcher(sample)
                .find());
  }

  /** A row's tag, with a prefix and a label. */
  String tag(Row row) {
    String tag = column < 0 ? "" : row.optional(column).strip();
    if (!bare || tag.isEmpty() || TagScheme.isTag(tag)) {
      return tag;
    }
    return tag.matches("[BI]") ? tag + "-" + NO_LABEL : "I-" + tag;
  }

  void addTo(PlainSentence sentence, List<Row> rows, Source source) {
    if (column < 0) {
      return;
    }
    String[] tags = new String[rows.size()];
    for (int i = 0; i < tags.length; i++) {
      tags[i] = tag(rows.get(i));
      if (!tags[i].isEmpty() && !TagScheme.isTag(tags[i])) {
        throw source.error(
            rows.get(i).line(),
            "the entity column should have a tag such as B-PER or O, not " + Markup.quote(tags[i]));
      }
    }
    sentence.set(ENTITIES, TagScheme.decode(tags));
  }
}
