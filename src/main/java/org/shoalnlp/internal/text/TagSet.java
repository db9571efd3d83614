package org.shoalnlp.internal.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shoalnlp.internal.primitive.Locations;

/** The part-of-speech tags of a language, each with its usual tag in Universal Dependencies. */
public final class TagSet {
  private static final String OWN = "classpath:/org/shoalnlp/tagsets/";

  public static final TagSet PENN = read(OWN + "en-ptb-pos.map");
  public static final TagSet CHINESE_GSD = read(OWN + "zh-gsd-pos.map");
  private static final TagSet NONE = new TagSet(Map.of());

  /** For text of no stated language, whose tags are most likely those of a bundled model. */
  public static final TagSet BUNDLED = PENN.or(CHINESE_GSD);

  private final Map<String, String> universal;

  private TagSet(Map<String, String> universal) {
    this.universal = universal;
  }

  /** The set that DKPro Core takes for a language by default, or an empty one. */
  public static TagSet ofDkpro(String language) {
    String location =
        "classpath:/org/dkpro/core/api/lexmorph/tagset/" + language + "-default-pos.map";
    return Locations.resource(location) == null ? NONE : read(location);
  }

  private static TagSet read(String location) {
    LabelTypes types = new LabelTypes(location);
    Map<String, String> universal = new HashMap<>();
    for (String tag : types.labels()) {
      String type = types.type(tag, "");
      String name = current(type.substring(type.lastIndexOf('_') + 1));
      if (isUniversal(name)) {
        universal.put(tag, name.intern());
      }
    }
    return new TagSet(universal);
  }

  private TagSet or(TagSet other) {
    Map<String, String> both = new HashMap<>(other.universal);
    both.putAll(universal);
    return new TagSet(both);
  }

  public static boolean isUniversal(String tag) {
    return UniversalTag.named(tag) != null;
  }

  /** A universal tag by its present name. DKPro Core and old treebanks still have {@code CONJ}. */
  public static String current(String universalTag) {
    return universalTag.equals("CONJ") ? "CCONJ" : universalTag;
  }

  public boolean has(String tag) {
    return universal.containsKey(tag);
  }

  /** Whether most of some tags are from this set. */
  public boolean hasMost(List<String> tags) {
    return 2 * tags.stream().filter(this::has).count() > tags.size();
  }

  /** The same as {@link #universal}, but a tag that is a universal one stands for itself. */
  public String usual(String tag) {
    String usual = universal(tag);
    return usual.isEmpty() && isUniversal(current(tag)) ? current(tag) : usual;
  }

  /** The usual universal tag, or the empty string for a tag of another set. */
  public String universal(String tag) {
    return universal.getOrDefault(tag, "");
  }
}
