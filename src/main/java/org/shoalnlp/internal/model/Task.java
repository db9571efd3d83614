package org.shoalnlp.internal.model;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.SettingException;

/** A task with its methods, the default first. It trains and loads their models. */
public final class Task<M extends Model> {
  public static final String DEFAULT_VARIANT = "default";

  private final String name;
  private final List<Method<M>> methods;
  private final Map<String, WeakReference<Loaded<M>>> inUse = new HashMap<>();

  public Task(String name, List<Method<M>> methods) {
    this.name = name;
    this.methods = methods;
  }

  public String name() {
    return name;
  }

  public List<String> methodNames() {
    return methods.stream().map(Method::name).toList();
  }

  public String bundled(String language) {
    return bundled(language, DEFAULT_VARIANT);
  }

  /**
   * Where the bundled model for a language is. Only English has them, but users may add variants.
   */
  public String bundled(String language, String variant) {
    if (!variant.equals(DEFAULT_VARIANT)) {
      return "classpath:/org/shoalnlp/models/" + language + "-" + name + "-" + variant + ".model";
    }
    if (!language.equals("en")) {
      throw new ShoalException(
          "no "
              + name
              + " model is bundled for language '"
              + language
              + "'; train one with 'shoal train "
              + name
              + (language.equals("zh") && name.equals("chunk") ? " --method lexicalized-hmm" : "")
              + " --language "
              + language
              + " -o "
              + language
              + "-"
              + name
              + ".model CORPUS' and pass it with --model (in UIMA: modelLocation)");
    }
    return "classpath:/org/shoalnlp/models/en-" + name + ".model";
  }

  public Loaded<M> load(String location) {
    return load(ModelFile.open(location));
  }

  /** Decodes a model, or shares the copy that is already in use. */
  public synchronized Loaded<M> load(ModelFile file) {
    ModelHeader header = file.header();
    if (!header.task().equals(name)) {
      throw file.refused(
          "this is a " + header.task() + " model, but a " + name + " model is needed");
    }
    if (!methodNames().contains(header.method())) {
      throw file.refused(
          "the model's method '" + header.method() + "' is unknown to this Shoal; upgrade Shoal");
    }
    WeakReference<Loaded<M>> known = inUse.get(file.identity());
    Loaded<M> loaded = known == null ? null : known.get();
    if (loaded == null) {
      loaded = new Loaded<>(header, file.decode(method(header.method()).read()));
      inUse.values().removeIf(reference -> reference.get() == null);
      inUse.put(file.identity(), new WeakReference<>(loaded));
    }
    return loaded;
  }

  private Method<M> method(String wanted) {
    return methods.stream()
        .filter(method -> method.name().equals(wanted))
        .findFirst()
        .orElseThrow(() -> SettingException.unknown(name + " method", wanted, methodNames()));
  }

  /** Checks a method, or the default one, and its {@code KEY=VALUE} parameters. */
  public Training<M> training(@Nullable String methodName, List<String> parameters) {
    Method<M> method = methodName == null ? methods.get(0) : method(methodName);
    Settings settings = new Settings(parameters);
    Learner<M> learner = method.configure().apply(settings);
    return new Training<>(name, method.name(), settings.finish(), learner);
  }
}
