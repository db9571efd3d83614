package org.shoalnlp.internal.layer.morph;

import static java.util.stream.Collectors.joining;

import java.util.function.Predicate;
import java.util.stream.Stream;

/** The features of one word, written as in CoNLL-U: {@code Case=Nom|Number=Sing}. */
public final class Bundles {
  private Bundles() {}

  /** The same features, each once and in the order that CoNLL-U asks for. */
  public static String sorted(String bundle) {
    return only(bundle, name -> true);
  }

  /** The features whose names are wanted, in that order. */
  public static String only(String bundle, Predicate<String> wanted) {
    return Stream.of(bundle.split("\\|", -1))
        .map(String::strip)
        .filter(feature -> !feature.isEmpty() && !feature.equals("_") && wanted.test(name(feature)))
        .distinct()
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .collect(joining("|"));
  }

  private static String name(String feature) {
    return feature.split("=", 2)[0];
  }

  /** The value of one feature, or the empty string. */
  public static String value(String bundle, String name) {
    for (String feature : bundle.split("\\|", -1)) {
      if (feature.startsWith(name + "=")) {
        return feature.substring(name.length() + 1);
      }
    }
    return "";
  }
}
