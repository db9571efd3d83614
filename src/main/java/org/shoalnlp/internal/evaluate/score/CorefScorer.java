package org.shoalnlp.internal.evaluate.score;

import static org.shoalnlp.internal.layer.coref.Coreference.CHAINS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shoalnlp.internal.layer.coref.Coreference;
import org.shoalnlp.internal.layer.coref.Pronoun;
import org.shoalnlp.internal.primitive.Counts;
import org.shoalnlp.internal.text.Chains;
import org.shoalnlp.internal.text.Chains.Chain;
import org.shoalnlp.internal.text.Chains.Link;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.PlainDocument;

/**
 * Scores what pronouns are said to stand for, and the links of all chains. A found mention counts
 * as the smallest gold one around it, since corpora take in modifiers that Shoal leaves out.
 */
public final class CorefScorer implements Scorer {
  @Override
  public void score(PlainDocument gold, PlainDocument found, Evaluation evaluation) {
    Chains right = new Chains(CHAINS, gold.sentences());
    Chains chosen = new Chains(CHAINS, found.sentences());

    Optional<Link> asked = Coreference.question(right);
    Comparison comparison =
        asked.isPresent() ? names(gold, asked.get(), right, chosen) : pronouns(gold, right, chosen);
    comparison.count(evaluation, "pronouns");
    comparison.detail(evaluation);
    if (asked.isEmpty() && !right.all().isEmpty()) {
      countLinks(right, chosen, evaluation.measure("links"));
    }
  }

  /** Raw text is cut into sentences before it is scored, so those are no sign of labels. */
  @Override
  public boolean isLabelled(PlainDocument gold) {
    return !new Chains(CHAINS, gold.sentences()).all().isEmpty();
  }

  /** GAP's measure: a name is chosen if a mention in the pronoun's chain has its last character. */
  private static Comparison names(PlainDocument gold, Link pronoun, Chains right, Chains chosen) {
    List<Link> chain =
        chosen.all().stream()
            .map(Chain::links)
            .filter(links -> links.stream().anyMatch(link -> link.begin() == pronoun.begin()))
            .flatMap(List::stream)
            .toList();
    List<Link> names = links(right).filter(link -> !link.equals(pronoun)).toList();
    Function<Link, Item> item = name -> new Item(name.begin(), name.end(), -1, kind(pronoun));
    return new Comparison(
        gold,
        names.stream()
            .filter(name -> name.span().label().equals(pronoun.span().label()))
            .map(item)
            .toList(),
        names.stream()
            .filter(
                name ->
                    chain.stream()
                        .anyMatch(link -> link.begin() < name.end() && name.end() <= link.end()))
            .map(item)
            .toList());
  }

  /** A pronoun is right if the fullest mention of its chain is in its gold chain. */
  private static Comparison pronouns(PlainDocument gold, Chains right, Chains chosen) {
    List<Item> expected = new ArrayList<>();
    for (Chain chain : right.all()) {
      if (!chain.links().stream().allMatch(CorefScorer::isPronoun)) {
        chain.links().stream()
            .filter(CorefScorer::isPronoun)
            .forEach(link -> expected.add(item(link, kind(link))));
      }
    }
    Matching matching = new Matching(right);
    List<Item> answers = new ArrayList<>();
    for (Chain chain : right.all().isEmpty() ? List.<Chain>of() : chosen.all()) {
      Optional<String> meant = matching.of(chain.fullest()).map(link -> link.span().label());
      for (Link link : isPronoun(chain.fullest()) ? List.<Link>of() : chain.links()) {
        if (isPronoun(link)) {
          boolean isRight =
              meant.isPresent() && meant.equals(matching.of(link).map(own -> own.span().label()));
          answers.add(item(link, isRight ? kind(link) : "another"));
        }
      }
    }
    return new Comparison(gold, expected, answers);
  }

  /** The MUC measure: a chain of n mentions has n - 1 links. */
  private static void countLinks(Chains right, Chains chosen, Counts counts) {
    Matching matching = new Matching(right);
    Set<Link> taken = new HashSet<>();
    for (Chain chain : chosen.all()) {
      List<String> labels =
          chain.links().stream()
              .flatMap(link -> matching.of(link).stream())
              .filter(taken::add)
              .map(link -> link.span().label())
              .toList();
      counts.add(0, chain.links().size() - 1, labels.size() - Set.copyOf(labels).size());
    }
    counts.add(links(right).count() - right.all().size(), 0, 0);
  }

  private static Stream<Link> links(Chains chains) {
    return chains.all().stream().flatMap(chain -> chain.links().stream());
  }

  private static Item item(Link link, String label) {
    return new Item(link.begin(), link.end(), -1, label);
  }

  private static boolean isPronoun(Link link) {
    return Pronoun.of(link).isPresent();
  }

  private static String kind(Link pronoun) {
    return Forms.lower(Pronoun.of(pronoun).orElseThrow().name());
  }

  /** Finds the gold mention that a found one counts as. */
  private static final class Matching {
    private final NavigableMap<Integer, List<Link>> bySentenceStart = new TreeMap<>();

    Matching(Chains gold) {
      links(gold)
          .forEach(
              link ->
                  bySentenceStart
                      .computeIfAbsent(link.sentence().begins()[0], start -> new ArrayList<>())
                      .add(link));
    }

    Optional<Link> of(Link found) {
      return Stream.ofNullable(bySentenceStart.floorEntry(found.begin()))
          .flatMap(entry -> entry.getValue().stream())
          .filter(link -> link.begin() <= found.begin() && found.end() <= link.end())
          .filter(link -> isPronoun(link) == isPronoun(found))
          .min(Comparator.comparingInt(link -> link.end() - link.begin()));
    }
  }
}
