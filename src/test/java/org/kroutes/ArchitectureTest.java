package org.kroutes;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.kroutes");

    @Test
    void importsPointDownOnly() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String name : "cli server experiment batch format hopper search graph".split(" ")) {
            layers = layers.layer(name).definedBy("org.kroutes." + name + "..");
        }
        layers.whereLayer("server")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("experiment")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("batch")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("format")
                .mayOnlyAccessLayers("hopper", "search", "graph")
                .whereLayer("hopper")
                .mayOnlyAccessLayers("search", "graph")
                .whereLayer("search")
                .mayOnlyAccessLayers("graph")
                .whereLayer("graph")
                .mayNotAccessAnyLayer()
                .ensureAllClassesAreContainedInArchitecture()
                .check(MAIN);
    }

    @Test
    void theAlgorithmsNeedOnlyTheJdk() {
        classes()
                .that()
                .resideInAnyPackage("org.kroutes.graph..", "org.kroutes.search..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.kroutes..", "java..", "org.jspecify..")
                .check(MAIN);
    }

    @Test
    void theLibraryNeedsOnlyGraphHopperCore() {
        classes()
                .that()
                .resideInAPackage("org.kroutes.hopper")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.kroutes.hopper",
                        "org.kroutes.search..",
                        "org.kroutes.graph",
                        "java..",
                        "org.jspecify..",
                        "com.carrotsearch.hppc",
                        "com.graphhopper",
                        "com.graphhopper.config",
                        "com.graphhopper.routing..",
                        "com.graphhopper.storage..",
                        "com.graphhopper.util..")
                .check(MAIN);
    }
}
