package org.shoalnlp.role;

import static org.shoalnlp.internal.layer.role.Roles.FRAMES;

import java.util.List;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Variant;
import org.shoalnlp.internal.layer.Catalog;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.model.Loaded;
import org.shoalnlp.internal.text.PlainSentence;

/** Finds who did what to whom. It is immutable, so threads can share one. */
public final class RoleLabeller {
  private final Loaded<?> loaded;

  private RoleLabeller(Loaded<?> loaded) {
    this.loaded = loaded;
  }

  /** Loads the bundled fast English model, which gives PropBank roles. */
  public static RoleLabeller load() {
    return load(Variant.FAST);
  }

  /**
   * Loads the bundled English model of a variant.
   *
   * @throws ShoalException if the variant's libraries are not on the classpath
   */
  public static RoleLabeller load(Variant variant) {
    return new RoleLabeller(Catalog.load(Roles.TASK, variant));
  }

  /**
   * Loads a model from a path, a URL or a {@code classpath:} location.
   *
   * @throws ShoalException if the model is missing, damaged or for another task
   */
  public static RoleLabeller load(String location) {
    return new RoleLabeller(Catalog.load(Roles.TASK, location));
  }

  /**
   * Labels the roles in a sentence.
   *
   * @param words the words of one sentence
   * @param tags a POS tag for each word
   * @return a proposition for each main verb, in order
   * @throws IllegalArgumentException if there are not as many tags as words
   */
  public List<Proposition> label(List<String> words, List<String> tags) {
    return score(words, tags).stream().map(ScoredProposition::proposition).toList();
  }

  /**
   * Labels the roles in a sentence, and says how sure the model is of each.
   *
   * @param words the words of one sentence
   * @param tags a POS tag for each word
   * @return the propositions of {@link #label}; a {@code path} model gives no confidences for
   *     arguments, and has NaN there
   * @throws IllegalArgumentException if there are not as many tags as words
   */
  public List<ScoredProposition> score(List<String> words, List<String> tags) {
    return Catalog.annotate(loaded, Roles.LAYER, PlainSentence.tagged(words, tags))
        .get(FRAMES)
        .stream()
        .map(
            frame ->
                new ScoredProposition(
                    new Proposition(frame.word(), frame.lemma(), frame.roleset(), frame.roles()),
                    frame.confidences().getOrDefault(frame.own(), Double.NaN),
                    frame.roles().stream()
                        .map(role -> frame.confidences().getOrDefault(role, Double.NaN))
                        .toList()))
        .toList();
  }
}
