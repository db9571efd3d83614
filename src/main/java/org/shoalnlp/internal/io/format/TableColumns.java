package org.shoalnlp.internal.io.format;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Markup;

/**
 * The names that the user gave for the columns of a table, or for the members of JSON objects.
 *
 * @param text null for {@code text} in any letter case
 * @param id null for {@code id} in any letter case, where there is such a column
 * @param kept those whose cells go along with each document
 */
public record TableColumns(@Nullable String text, @Nullable String id, List<String> kept) {
  public static final TableColumns USUAL = new TableColumns(null, null);

  public TableColumns(@Nullable String text, @Nullable String id) {
    this(text, id, List.of());
  }

  /** The cells of those kept columns that are among the names. */
  Map<String, String> keep(List<String> names, IntFunction<String> cells) {
    Map<String, String> found = new LinkedHashMap<>();
    for (String column : kept) {
      int place = find(names, column);
      if (place >= 0) {
        found.put(column, cells.apply(place));
      }
    }
    return found;
  }

  /** Says which column to keep a header lacks. JSON objects, in contrast, may each lack some. */
  Optional<String> lacking(List<String> names) {
    return kept.stream()
        .filter(column -> find(names, column) < 0)
        .findFirst()
        .map(column -> absent(column, names, "column"));
  }

  private static String absent(String wanted, List<String> names, String kind) {
    return "there is no "
        + kind
        + " named "
        + Markup.quote(wanted)
        + (names.isEmpty()
            ? ""
            : ", only " + names.stream().limit(8).map(Markup::quote).collect(joining(", ")));
  }

  /** The place of the text among the names, or -1. */
  int findText(List<String> names) {
    return find(names, requireNonNullElse(text, "text"));
  }

  int findId(List<String> names) {
    return find(names, requireNonNullElse(id, "id"));
  }

  /** The place of a name, whatever its letter case and the spaces around it, or -1. */
  static int find(List<String> names, String wanted) {
    int exact = names.indexOf(wanted);
    return exact >= 0
        ? exact
        : IntStream.range(0, names.size())
            .filter(i -> names.get(i).strip().equalsIgnoreCase(wanted.strip()))
            .findFirst()
            .orElse(-1);
  }

  /** Says what is wrong if the names lack a column that is needed or was asked for. */
  Optional<String> fault(List<String> names, String kind) {
    boolean lacksText = findText(names) < 0;
    if (!lacksText && (id == null || findId(names) >= 0)) {
      return Optional.empty();
    }
    return Optional.of(
        absent(lacksText ? requireNonNullElse(text, "text") : String.valueOf(id), names, kind)
            + (lacksText
                ? "; name the one with the text with --text-column (in UIMA: textColumn), or read"
                    + " the file as prose with --from text"
                : ""));
  }
}
