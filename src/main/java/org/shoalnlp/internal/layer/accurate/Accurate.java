package org.shoalnlp.internal.layer.accurate;

import java.util.List;
import java.util.Set;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.clause.Clauses;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.layer.tree.Parsing;
import org.shoalnlp.internal.model.Method;
import org.shoalnlp.internal.model.ModelHeader;
import org.shoalnlp.internal.model.Task;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.primitive.MissingLibraryException;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.text.Languages;

/** The accurate variant: the task that its files name, and what it needs on the classpath. */
public final class Accurate {
  public static final String METHOD = "transformer";

  public static final Set<String> LAYERS =
      Set.of(
          Tagging.LAYER, Chunking.LAYER, Clauses.LAYER, Parsing.LAYER, Senses.LAYER, Roles.LAYER);

  public static final Task<AccurateModel> TASK =
      new Task<>(
          "accurate",
          Set.of(),
          List.of(
              new Method<>(
                  METHOD,
                  settings -> {
                    throw new SettingException("an accurate model is trained by bin/finetune");
                  },
                  AccurateModel::read)));

  private static final String RUNTIME_VERSION = "1.22.0";

  private Accurate() {}

  /** Where the bundled model is. */
  public static String bundled() {
    String location = TASK.bundled(Languages.ENGLISH);
    if (Locations.resource(location) == null) {
      throw new ShoalException("the accurate variant's model is not on the classpath; " + advice());
    }
    return location;
  }

  static MissingLibraryException withoutRuntime(LinkageError cause) {
    return new MissingLibraryException(
        cause instanceof NoClassDefFoundError
                && String.valueOf(cause.getMessage()).startsWith("ai/")
            ? "the accurate variant needs ONNX Runtime on the classpath; " + advice()
            : "ONNX Runtime cannot run on this system ("
                + Failures.describe(cause)
                + "); use the fast variant",
        cause);
  }

  private static String advice() {
    return "add to your pom.xml:"
        + " <dependency><groupId>org.shoalnlp</groupId><artifactId>shoal</artifactId><version>"
        + ModelHeader.currentVersion()
        + "</version><classifier>accurate</classifier></dependency>"
        + " <dependency><groupId>com.microsoft.onnxruntime</groupId><artifactId>onnxruntime</artifactId><version>"
        + RUNTIME_VERSION
        + "</version></dependency>";
  }
}
