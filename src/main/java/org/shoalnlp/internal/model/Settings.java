package org.shoalnlp.internal.model;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.shoalnlp.internal.primitive.SettingException;

/** The {@code KEY=VALUE} parameters of a training method. It remembers the values in effect. */
public final class Settings {
  private final Map<String, String> given = new LinkedHashMap<>();
  private final Map<String, String> effective = new TreeMap<>();

  public Settings(List<String> assignments) {
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new SettingException("a parameter is written KEY=VALUE, not '" + assignment + "'");
      }
      given.put(assignment.substring(0, equals), assignment.substring(equals + 1));
    }
  }

  /** The assignments as they were given. */
  public Map<String, String> given() {
    return Collections.unmodifiableMap(given);
  }

  public String text(String key, String fallback) {
    String value = given.getOrDefault(key, fallback);
    effective.put(key, value);
    return value;
  }

  /** A file, of which the model records only the name. */
  public Optional<Path> file(String key) {
    Optional<Path> file = Optional.of(text(key, "")).filter(name -> !name.isEmpty()).map(Path::of);
    file.ifPresent(path -> effective.put(key, String.valueOf(path.getFileName())));
    return file;
  }

  /** One of the given values; the first is the default. */
  public String choice(String key, String... values) {
    String value = text(key, values[0]);
    if (!List.of(values).contains(value)) {
      throw SettingException.unknown(key, value, List.of(values));
    }
    return value;
  }

  public boolean flag(String key, boolean fallback) {
    return Boolean.parseBoolean(choice(key, String.valueOf(fallback), String.valueOf(!fallback)));
  }

  public int integer(String key, int fallback, int least, int most) {
    String value = text(key, String.valueOf(fallback));
    if (!value.matches("-?\\d{1,9}")
        || Integer.parseInt(value) < least
        || Integer.parseInt(value) > most) {
      throw new SettingException(
          key + " must be a whole number from " + least + " to " + most + ", not '" + value + "'");
    }
    return Integer.parseInt(value);
  }

  /** A number that is not negative. */
  public double real(String key, double fallback) {
    String value = text(key, String.valueOf(fallback));
    if (!value.matches("(\\d{1,9}\\.?\\d*|\\.\\d+)([eE]-\\d{1,2})?")) {
      throw new SettingException(
          key + " must be a number that is not negative, not '" + value + "'");
    }
    return Double.parseDouble(value);
  }

  public int epochs(int fallback) {
    return integer("epochs", fallback, 1, 1000);
  }

  public int seed() {
    return integer("seed", 1, 0, 999_999_999);
  }

  /** The values in effect. It refuses a parameter that the method has not asked for. */
  Map<String, String> finish() {
    for (String key : given.keySet()) {
      if (!effective.containsKey(key)) {
        throw SettingException.unknown("parameter", key, effective.keySet());
      }
    }
    effective.values().removeIf(String::isEmpty);
    return effective;
  }
}
