package org.shoalnlp.internal.app.inception;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArgLink;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.shoalnlp.ShoalException;
import org.shoalnlp.Span;
import org.shoalnlp.internal.layer.language.Language;
import org.shoalnlp.internal.layer.role.RoleMeanings;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.Arcs;
import org.shoalnlp.internal.text.Frame;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.text.source.Source;
import org.shoalnlp.internal.uima.cas.CasSentence;
import org.shoalnlp.internal.uima.cas.Xmi;

/** A document as INCEpTION sent it. Its types are the project's, so they are looked up by name. */
final class ProjectDocument {
  private static final String PREDICTED = "inception_internal_predicted";

  private final JCas cas;
  private final Type layer;
  private final Feature feature;
  private final List<PlainSentence> sentences = new ArrayList<>();

  /** Reads the XMI into {@code cas}, and is good until that is used again. */
  ProjectDocument(JCas cas, String xmi, String layerName, String featureName) {
    this.cas = cas;
    layer = type(layerName);
    feature = layer.getFeatureByBaseName(featureName);
    if (feature == null) {
      throw new ShoalException("metadata: " + layerName + " has no feature '" + featureName + "'");
    }
    if (!takesLinks()
        && !cas.getTypeSystem()
            .subsumes(cas.getTypeSystem().getType(CAS.TYPE_NAME_STRING), feature.getRange())) {
      throw new ShoalException(
          "metadata: the feature '"
              + featureName
              + "' does not hold text; only labels can be suggested");
    }
    cas.reset();
    Xmi.read(Source.of("xmi", xmi), cas, false);
    Type token = type(Token.class.getName());
    for (Annotation sentence : cas.<Annotation>select(type(Sentence.class.getName()))) {
      int[] offsets =
          cas.<Annotation>select(token)
              .coveredBy(sentence)
              .filter(each -> each.getEnd() > each.getBegin())
              .flatMapToInt(each -> IntStream.of(each.getBegin(), each.getEnd()))
              .toArray();
      if (offsets.length > 2 * Limits.SENTENCE) {
        throw new ShoalException("xmi: a sentence has more than " + Limits.SENTENCE + " tokens");
      } else if (offsets.length > 0) {
        sentences.add(PlainSentence.at(CasSentence.textOf(cas), offsets));
      }
    }
    if (sentences.isEmpty() && !CasSentence.textOf(cas).isBlank()) {
      throw new ShoalException("xmi: the document has no sentences with tokens");
    }
  }

  private Type type(String name) {
    Type type = cas.getTypeSystem().getType(name);
    if (type == null || !cas.getTypeSystem().subsumes(cas.getCas().getAnnotationType(), type)) {
      throw new ShoalException("typeSystem: there is no annotation type '" + name + "'");
    }
    return type;
  }

  boolean takesLinks() {
    return layer.getName().equals(SemPred.class.getName())
        && feature.getShortName().equals("arguments");
  }

  /** The text with its sentences and tokens, and nothing else. */
  PlainDocument plain() {
    return new PlainDocument("document", CasSentence.textOf(cas), sentences);
  }

  /** INCEpTION seldom states the language. */
  String language() {
    return Language.byScript(
            sentences.stream()
                .flatMap(sentence -> Arrays.stream(sentence.words()))
                .limit(1000)
                .toArray(String[]::new))
        .code();
  }

  /** For each sentence, the user's own labelled spans, widened to whole tokens. */
  List<List<Span>> annotations() {
    return sentences.stream().map(this::annotations).toList();
  }

  private List<Span> annotations(PlainSentence sentence) {
    List<Span> spans = new ArrayList<>();
    for (Annotation annotation :
        own(layer, sentence.begins()[0], sentence.ends()[sentence.size() - 1])) {
      String label = annotation.getFeatureValueAsString(feature);
      int begin =
          (int) Arrays.stream(sentence.ends()).filter(end -> end <= annotation.getBegin()).count();
      int end =
          (int)
              Arrays.stream(sentence.begins()).filter(start -> start < annotation.getEnd()).count();
      if (label != null && !label.isBlank() && begin < end) {
        spans.add(new Span(begin, end, label));
      }
    }
    return spans;
  }

  private List<Annotation> own(Type type, int begin, int end) {
    Feature predicted = type.getFeatureByBaseName(PREDICTED);
    return cas.<Annotation>select(type)
        .coveredBy(begin, end)
        .filter(each -> predicted == null || !each.getBooleanValue(predicted))
        .toList();
  }

  void suggest(PlainSentence sentence, Mark mark) {
    Annotation suggestion =
        add(sentence.begins()[mark.span().begin()], sentence.ends()[mark.span().end() - 1], mark);
    suggestion.setStringValue(feature, mark.span().label());
  }

  /** A relation lies on its dependent, which the mark covers. The root depends on itself. */
  void suggestArc(PlainSentence sentence, int head, Mark mark) {
    int word = mark.span().begin();
    Annotation suggestion = add(sentence.begins()[word], sentence.ends()[word], mark);
    suggestion.setStringValue(feature, mark.span().label());
    suggestion.setFeatureValue(end("Dependent"), token(sentence, word));
    suggestion.setFeatureValue(end("Governor"), token(sentence, head == Arcs.ROOT ? word : head));
    Feature flavor = layer.getFeatureByBaseName("flavor");
    if (flavor != null) {
      suggestion.setStringValue(flavor, DependencyFlavor.BASIC);
    }
  }

  private Feature end(String name) {
    Feature end = layer.getFeatureByBaseName(name);
    if (end == null || !cas.getTypeSystem().subsumes(end.getRange(), type(Token.class.getName()))) {
      throw new ShoalException(
          "typeSystem: " + layer.getName() + " has no feature '" + name + "' for a token");
    }
    return end;
  }

  private Annotation token(PlainSentence sentence, int word) {
    return cas.<Annotation>select(type(Token.class.getName()))
        .at(sentence.begins()[word], sentence.ends()[word])
        .get(0);
  }

  /**
   * INCEpTION reads one link from each suggestion, and only if the user has marked both its ends.
   */
  void suggestLinks(PlainSentence sentence, Frame frame) {
    int begin = sentence.begins()[frame.word()];
    int end = sentence.ends()[frame.word()];
    if (own(layer, begin, end).isEmpty()) {
      return;
    }
    for (Span role : frame.roles()) {
      int from = sentence.begins()[role.begin()];
      int to = sentence.ends()[role.end() - 1];
      for (Annotation argument : own(type(SemArg.class.getName()), from, to)) {
        if (argument.getBegin() == from && argument.getEnd() == to) {
          SemArgLink link = new SemArgLink(cas);
          link.setRole(role.label());
          link.setFeatureValue(link.getType().getFeatureByBaseName("target"), argument);
          add(
                  begin,
                  end,
                  new Mark(
                      role,
                      frame.confidences().get(role),
                      RoleMeanings.of(frame.roleset(), role.label())))
              .setFeatureValue(feature, FSArray.create(cas, new SemArgLink[] {link}));
        }
      }
    }
  }

  private Annotation add(int begin, int end, Mark mark) {
    Feature predicted = layer.getFeatureByBaseName(PREDICTED);
    if (predicted == null) {
      throw new ShoalException(
          "typeSystem: " + layer.getName() + " has no feature '" + PREDICTED + "'");
    }
    Annotation suggestion =
        (Annotation) cas.getCas().<AnnotationFS>createAnnotation(layer, begin, end);
    suggestion.setBooleanValue(predicted, true);
    Feature score = layer.getFeatureByBaseName(feature.getShortName() + "_score");
    if (score != null && mark.score() != null) {
      suggestion.setFeatureValueFromString(score, mark.score().toString());
    }
    Feature explanation = layer.getFeatureByBaseName(feature.getShortName() + "_score_explanation");
    if (explanation != null && !mark.explanation().isEmpty()) {
      suggestion.setStringValue(explanation, mark.explanation());
    }
    suggestion.addToIndexes();
    return suggestion;
  }

  String xmi() {
    return Xmi.write(cas);
  }
}
