package org.shoalnlp.internal.layer.wordnet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * WordNet's way to base forms: lists of exceptions, and endings to take off. It may propose
 * non-words.
 */
final class Morphy {
  private static final Map<String, List<String>> ENDINGS =
      Map.of(
          "n", List.of("s>", "ses>s", "xes>x", "zes>z", "ches>ch", "shes>sh", "men>man", "ies>y"),
          "v", List.of("s>", "ies>y", "es>e", "es>", "ed>e", "ed>", "ing>e", "ing>"),
          "a", List.of("er>", "est>", "er>e", "est>e"));

  private final Map<String, List<String>> exceptions = new HashMap<>();

  Morphy() {
    Map.of("n", "noun", "v", "verb", "a", "adj", "r", "adv")
        .forEach(
            (pos, name) -> {
              DataFile file = new DataFile(name + ".exc");
              for (int line = 0; line < file.lines(); line++) {
                List<String> fields = List.of(file.line(line).split(" ", -1));
                exceptions
                    .computeIfAbsent(pos + fields.get(0), key -> new ArrayList<>())
                    .addAll(fields.subList(1, fields.size()));
              }
            });
    exceptions.putAll(
        Map.of(
            "v's",
            List.of("be"),
            "v're",
            List.of("be"),
            "v'm",
            List.of("be"),
            "v've",
            List.of("have"),
            "v'd",
            List.of("have")));
  }

  List<String> exceptions(String form, String pos) {
    return exceptions.getOrDefault(pos + form, List.of());
  }

  Map<String, String> irregular(String pos) {
    Map<String, String> forms = new HashMap<>();
    exceptions.forEach(
        (key, bases) -> {
          if (key.startsWith(pos) && key.indexOf('_') < 0) {
            forms.put(key.substring(1), bases.get(0));
          }
        });
    return forms;
  }

  /** The form itself comes first. A multiword may inflect its first word or its last. */
  List<String> bases(String form, String pos) {
    List<String> bases = new ArrayList<>(List.of(form));
    addBases(form, pos, "", bases);
    int first = form.indexOf('_');
    if (first > 0) {
      addBases(form.substring(0, first), pos, form.substring(first), bases);
      int last = form.lastIndexOf('_') + 1;
      exceptions
          .getOrDefault(pos + form.substring(last), List.of())
          .forEach(base -> bases.add(form.substring(0, last) + base));
    }
    for (int i = 0, plain = bases.size(); i < plain; i++) {
      String base = bases.get(i);
      if (first > 0 || base.indexOf('-') > 0) {
        Collections.addAll(
            bases,
            base.replace('-', '_'),
            base.replace('_', '-'),
            base.replace("-", "").replace("_", ""));
      }
    }
    if (form.indexOf('.') >= 0) {
      Collections.addAll(bases, form.replaceFirst("\\.$", ""), form.replace(".", ""), form + ".");
    }
    if (pos.equals("n") && form.endsWith("sful")) {
      addBases(form.substring(0, form.length() - 3), pos, "ful", bases);
    }
    if (form.chars().anyMatch(c -> c > 0x7f)) {
      // WordNet spells "café" without its accent.
      String bare = Normalizer.normalize(form, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
      if (!bare.equals(form) && bare.chars().allMatch(c -> c <= 0x7f)) {
        bases.addAll(bases(bare, pos));
      }
    }
    return bases;
  }

  private void addBases(String word, String pos, String rest, List<String> bases) {
    exceptions.getOrDefault(pos + word, List.of()).forEach(base -> bases.add(base + rest));
    for (String rule : ENDINGS.getOrDefault(pos, List.of())) {
      int length = rule.indexOf('>');
      int stem = word.length() - length;
      if (stem > 1 && word.regionMatches(stem, rule, 0, length) && !word.endsWith("ss")) {
        bases.add(word.substring(0, stem) + rule.substring(length + 1) + rest);
      }
    }
  }
}
