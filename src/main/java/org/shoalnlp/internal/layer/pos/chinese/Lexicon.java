package org.shoalnlp.internal.layer.pos.chinese;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;
import org.shoalnlp.internal.text.source.Row;
import org.shoalnlp.internal.text.source.Source;

/** Words with their class and how common they are. Its words need not be the corpus's. */
final class Lexicon {
  static final String ABSENT = "?";

  /**
   * @param rank the natural logarithm of the word's count, rounded
   */
  record Entry(String tag, int rank) {}

  private final Map<String, Entry> entries;

  Lexicon(Map<String, Entry> entries) {
    this.entries = entries;
  }

  /** Each line has a word, and then perhaps a count and a class. */
  static Lexicon load(Path file, Scripts scripts) {
    Map<String, Entry> entries = new HashMap<>();
    try (Source source = Source.open(file)) {
      for (String line = source.readLine(); line != null; line = source.readLine()) {
        List<String> fields = Row.split(line);
        if (!fields.isEmpty()) {
          entries.merge(
              scripts.fold(fields.get(0)),
              entry(fields),
              (old, next) -> next.rank > old.rank ? next : old);
        }
      }
    } catch (IOException e) {
      throw Failures.of(file, e);
    }
    return new Lexicon(entries);
  }

  private static Entry entry(List<String> fields) {
    String tag = "word";
    double count = 1;
    for (String field : fields.subList(1, fields.size())) {
      if (field.matches("\\d{1,18}(\\.\\d+)?")) {
        count = Math.max(1, Double.parseDouble(field));
      } else {
        tag = field;
      }
    }
    return new Entry(tag, (int) Math.round(Math.log(count)));
  }

  @Nullable Entry find(String word) {
    return entries.get(word);
  }

  String tag(String word) {
    Entry entry = entries.get(word);
    return entry == null ? ABSENT : entry.tag;
  }

  void write(ModelOutput out) {
    out.count(entries.size());
    new TreeMap<>(entries)
        .forEach((word, entry) -> out.string(word).string(entry.tag).count(entry.rank));
  }

  static Lexicon read(ModelInput in) {
    Map<String, Entry> entries = new HashMap<>();
    Map<Entry, Entry> shared = new HashMap<>();
    for (int left = in.length(); left > 0; left--) {
      entries.put(
          in.string(), shared.computeIfAbsent(new Entry(in.string(), in.count()), entry -> entry));
    }
    return new Lexicon(entries);
  }
}
