package org.kroutes;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kroutes.hopper.load.cache.FolderLock;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.hopper.load.io.WholeFile;
import org.kroutes.hopper.load.io.WriteException;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.kroutes");

    private static final List<String> LAYERS_FROM_THE_TOP =
            List.of("cli", "server experiment batch diff", "trip", "format", "hopper", "search", "graph");

    @Test
    void importsPointDownOnly() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers().withOptionalLayers(true);
        for (String name : String.join(" ", LAYERS_FROM_THE_TOP).split(" ")) {
            layers = layers.layer(name).definedBy("org.kroutes." + name + "..");
        }
        for (int row = 0; row + 1 < LAYERS_FROM_THE_TOP.size(); row++) {
            String[] below = String.join(" ", LAYERS_FROM_THE_TOP.subList(row + 1, LAYERS_FROM_THE_TOP.size()))
                    .split(" ");
            for (String name : LAYERS_FROM_THE_TOP.get(row).split(" ")) {
                layers = layers.whereLayer(name).mayOnlyAccessLayers(below);
            }
        }
        layers.whereLayer("graph")
                .mayNotAccessAnyLayer()
                .ensureAllClassesAreContainedInArchitecture()
                .check(MAIN);
    }

    @Test
    void textKnowsNoFormat() {
        noClasses()
                .that()
                .resideInAPackage("org.kroutes.format.text..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.kroutes..").and(resideOutsideOfPackage("..format.text..")))
                .check(MAIN);
    }

    @Test
    void batchesNeedNothingInsideSearch() {
        noClasses()
                .that()
                .resideInAnyPackage("org.kroutes.batch..", "org.kroutes.cli..", "org.kroutes.server..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.kroutes.search.*..")
                .check(MAIN);
    }

    @Test
    void theAlgorithmsNeedOnlyTheJdkAndHppc() {
        classes()
                .that()
                .resideInAnyPackage("org.kroutes.graph..", "org.kroutes.search..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.kroutes..", "java..", "org.jspecify..", "com.carrotsearch.hppc..")
                .check(MAIN);
    }

    @Test
    void theLibraryNeedsOnlyGraphHopperCore() {
        var fileHelpers =
                belongToAnyOf(FolderLock.class, Folders.class, WholeFile.class, WriteException.class, Progress.class);
        classes()
                .that()
                .resideInAPackage("org.kroutes.hopper..")
                .and()
                .resideOutsideOfPackage("org.kroutes.hopper.load..")
                .or(fileHelpers)
                .should()
                .onlyDependOnClassesThat(fileHelpers.or(resideInAnyPackage(
                        "org.kroutes.hopper",
                        "org.kroutes.hopper.edges",
                        "org.kroutes.hopper.hierarchy",
                        "org.kroutes.hopper.request",
                        "org.kroutes.hopper.rights",
                        "org.kroutes.hopper.streets",
                        "org.kroutes.search..",
                        "org.kroutes.graph",
                        "java..",
                        "org.jspecify..",
                        "com.carrotsearch.hppc..",
                        "com.graphhopper",
                        "com.graphhopper.config",
                        "com.graphhopper.json",
                        "com.graphhopper.routing..",
                        "com.graphhopper.storage..",
                        "com.graphhopper.util..",
                        "org.locationtech.jts..",
                        "org.slf4j")))
                .check(MAIN);
    }
}
