package org.shoalnlp.internal.uima.cas;

import static java.util.Objects.requireNonNullElse;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArgLink;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.cas.StringArray;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.Spans;
import org.shoalnlp.type.PredicatePath;

/** Predicates and their arguments as DKPro Core annotations. */
public final class RoleLayer {
  private RoleLayer() {}

  public static void add(CasSentence sentence, List<Frame> frames) {
    JCas cas = sentence.cas();
    for (Frame frame : frames) {
      Token token = sentence.token(frame.word());
      WordLayers.setLemma(cas, token, frame.lemma());
      List<SemArgLink> links = new ArrayList<>();
      for (Span span : frame.arguments()) {
        // The predicate's own word is the SemPred, not an argument of it.
        if (!span.equals(new Span(frame.word(), frame.word() + 1, "V"))) {
          SemArg argument = new SemArg(cas, sentence.begin(span), sentence.end(span));
          argument.addToIndexes();
          SemArgLink link = new SemArgLink(cas);
          link.setRole(span.label());
          link.setTarget(argument);
          links.add(link);
        }
      }
      SemPred predicate = new SemPred(cas, token.getBegin(), token.getEnd());
      predicate.setCategory(frame.roleset());
      predicate.setArguments(FSCollectionFactory.createFSArray(cas, links));
      predicate.addToIndexes();
      if (!frame.path().isEmpty()) {
        PredicatePath path = new PredicatePath(cas, token.getBegin(), token.getEnd());
        path.setPredicate(predicate);
        path.setLabels(StringArray.create(cas, frame.path().toArray(String[]::new)));
        path.addToIndexes();
      }
    }
  }

  static void read(JCas cas, Alignment alignment) {
    Map<Integer, List<String>> paths = new HashMap<>();
    for (PredicatePath path : cas.getAnnotationIndex(PredicatePath.class)) {
      paths.put(
          path.getBegin(),
          path.getLabels() == null
              ? List.of()
              : path.getLabels().stream().filter(Objects::nonNull).toList());
    }
    for (SemPred predicate : cas.getAnnotationIndex(SemPred.class)) {
      Alignment.Place place = alignment.locate(predicate, "");
      if (place == null
          || place.sentence().frames().stream()
              .anyMatch(frame -> frame.word() == place.span().begin())) {
        continue;
      }
      int word = place.span().begin();
      String roleset = requireNonNullElse(predicate.getCategory(), "");
      String lemma = place.sentence().lemmas()[word];
      if (lemma.isEmpty() && roleset.indexOf('.') > 0) {
        lemma = roleset.substring(0, roleset.lastIndexOf('.'));
      }
      place
          .sentence()
          .frames()
          .add(
              new Frame(
                  word,
                  lemma,
                  roleset,
                  arguments(predicate, place.source()),
                  paths.getOrDefault(predicate.getBegin(), List.of())));
    }
  }

  private static List<Span> arguments(SemPred predicate, CasSentence sentence) {
    List<Span> spans = new ArrayList<>();
    if (predicate.getArguments() != null) {
      for (SemArgLink link : predicate.getArguments()) {
        SemArg target = link == null ? null : link.getTarget();
        Span span =
            link == null || target == null
                ? null
                : sentence.locate(
                    target.getBegin(), target.getEnd(), requireNonNullElse(link.getRole(), "ARG"));
        if (span != null) {
          spans.add(span);
        }
      }
    }
    spans.sort(Spans.OUTER_FIRST);
    return spans;
  }

  /** Leaves the predicates, without their senses and arguments. */
  public static void keepOnlyMarks(JCas cas) {
    for (SemPred predicate : cas.getAnnotationIndex(SemPred.class)) {
      String roleset = requireNonNullElse(predicate.getCategory(), "");
      // A particle in the roleset's name, as in give_up.01, is part of the answer.
      predicate.setCategory(
          roleset.indexOf('.') > 0
              ? roleset.replaceFirst("[_.].*", "") + Frame.UNKNOWN_SENSE
              : null);
      predicate.setArguments(new FSArray<>(cas, 0));
    }
    CasCodec.removeAll(cas, SemArg.class);
    CasCodec.removeAll(cas, PredicatePath.class);
  }

  public static void remove(JCas cas) {
    CasCodec.removeAll(cas, SemPred.class);
    CasCodec.removeAll(cas, SemArg.class);
    CasCodec.removeAll(cas, PredicatePath.class);
  }
}
