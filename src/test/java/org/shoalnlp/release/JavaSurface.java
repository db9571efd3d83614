package org.shoalnlp.release;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.util.CasCreationUtils;

/** A line for each thing in the public classes that a program can compile against. */
final class JavaSurface {
  private JavaSurface() {}

  static List<String> lines() throws IllegalAccessException, ResourceInitializationException {
    // Reading a constant initializes its class. A JCas class that is initialized before the first
    // CAS breaks UIMA for the rest of the JVM.
    CasCreationUtils.createCas();
    List<String> lines = new ArrayList<>();
    for (JavaClass found : new ClassFileImporter().importPath("target/classes")) {
      if (!found.getName().contains(".internal.") && isVisible(found.reflect().getModifiers())) {
        describe(found.reflect(), lines);
      }
    }
    return lines;
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static void describe(Class<?> type, List<String> lines) throws IllegalAccessException {
    String name = type.getName();
    lines.add("class " + name + (Modifier.isFinal(type.getModifiers()) ? "" : " extensible"));
    lines.add("class " + name);
    for (Executable constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor.getModifiers())) {
        lines.add("new " + name + signature(constructor));
      }
    }
    // A member counts for the public class even when a hidden superclass declares it.
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      Stream.concat(Stream.of(owner), Arrays.stream(owner.getInterfaces()))
          .filter(above -> above != type && above != Object.class)
          .filter(above -> isVisible(above.getModifiers()))
          .filter(above -> !above.getName().contains(".internal."))
          .forEach(above -> lines.add("class " + name + " is " + above.getName()));
      if (owner.getName().startsWith("org.shoalnlp.")) {
        describeMembers(name, owner, lines);
      }
    }
  }

  private static void describeMembers(String name, Class<?> owner, List<String> lines)
      throws IllegalAccessException {
    for (Method method : owner.getDeclaredMethods()) {
      if (isVisible(method.getModifiers()) && !method.isSynthetic()) {
        lines.add(
            "%s %s.%s%s: %s"
                .formatted(
                    Modifier.isStatic(method.getModifiers()) ? "static" : "method",
                    name,
                    method.getName(),
                    signature(method),
                    method.getGenericReturnType().getTypeName()));
      }
    }
    for (Field field : owner.getDeclaredFields()) {
      if (isVisible(field.getModifiers())) {
        field.setAccessible(true);
        boolean constant =
            Modifier.isStatic(field.getModifiers()) && field.getType() == String.class;
        lines.add(
            "field %s.%s: %s"
                .formatted(
                    name,
                    field.getName(),
                    constant ? '"' + (String) field.get(null) + '"' : field.getType().getName()));
      }
    }
  }

  private static String signature(Executable executable) {
    return "("
        + names(executable.getGenericParameterTypes())
        + (executable.isVarArgs() ? "...)" : ")")
        + (executable.getExceptionTypes().length == 0
            ? ""
            : " throws " + names(executable.getGenericExceptionTypes()));
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(joining(", "));
  }
}
