package org.shoalnlp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");
  private static final String[] ENTRY = packages("cli", "spark", "reproduce", "run");
  private static final String[] COMPONENTS = packages("uima", "type", "cas", "flow");

  private static String[] packages(String... names) {
    return Arrays.stream(names)
        .flatMap(
            name ->
                Stream.of("org.shoalnlp." + name + "..", "org.shoalnlp.internal." + name + ".."))
        .toArray(String[]::new);
  }

  @Test
  void packagesDependDownwardOnly() {
    layeredArchitecture()
        .consideringOnlyDependenciesInAnyPackage("org.shoalnlp..")
        .ensureAllClassesAreContainedInArchitecture()
        .layer("entry")
        .definedBy(ENTRY)
        .layer("components")
        .definedBy(COMPONENTS)
        .layer("tasks")
        .definedBy(
            packages(
                "segment", "pos", "chunk", "clause", "sense", "role", "tree", "wordnet", "format",
                "score", "report"))
        .layer("learners")
        .definedBy(packages("neighbor", "hmm", "linear", "hierarchy"))
        .layer("base")
        .definedBy("org.shoalnlp", "org.shoalnlp.internal.base", "org.shoalnlp.internal.model")
        .whereLayer("entry")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("components")
        .mayOnlyBeAccessedByLayers("entry")
        .whereLayer("tasks")
        .mayOnlyBeAccessedByLayers("entry", "components")
        .whereLayer("learners")
        .mayOnlyBeAccessedByLayers("entry", "components", "tasks")
        .check(CLASSES);
  }

  @Test
  void onlyComponentsAndEntryPointsUseUima() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ENTRY)
        .and()
        .resideOutsideOfPackages(COMPONENTS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.uima..", "de.tudarmstadt..")
        .check(CLASSES);
  }

  @Test
  void theLibraryNeedsNoOptionalDependency() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ENTRY)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "me.tongfei..", "org.apache.spark..")
        .check(CLASSES);
  }

  @Test
  void internalPackagesHaveNoCycles() {
    slices().matching("org.shoalnlp.internal.(*)..").should().beFreeOfCycles().check(CLASSES);
  }
}
