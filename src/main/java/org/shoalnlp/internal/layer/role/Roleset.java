package org.shoalnlp.internal.layer.role;

import java.util.List;
import java.util.Map;

/**
 * An entry of PropBank's frame files.
 *
 * @param id such as {@code give_up.07}
 * @param file the word that it is filed under, such as {@code give}
 * @param meaning such as "surrender"
 * @param verbs the verbs that have it, such as {@code give_up}
 * @param others the nouns and adjectives that have it
 * @param roles what each numbered argument is, by its label
 */
public record Roleset(
    String id,
    String file,
    String meaning,
    List<String> verbs,
    List<String> others,
    Map<String, String> roles) {}
