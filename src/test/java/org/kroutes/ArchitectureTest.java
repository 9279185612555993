package org.kroutes;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kroutes.hopper.load.cache.FolderLock;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.hopper.load.io.WholeFile;
import org.kroutes.hopper.load.io.WriteException;
import org.kroutes.server.KRoutesBundle;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.kroutes");

    private static final List<String> LAYERS_FROM_THE_TOP =
            List.of("cli", "server experiment batch diff", "trip", "format", "hopper", "search", "graph");

    private static final List<String> SUPPORTED =
            List.of("org.kroutes.graph", "org.kroutes.search", "org.kroutes.search.matrix", "org.kroutes.hopper");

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
    void noPackagesFormACycle() {
        slices().matching("org.kroutes.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void noSupportedSignatureNamesAnInternalType() {
        List<String> leaks = new ArrayList<>();
        for (JavaClass type : MAIN.that(describe("supported", ArchitectureTest::isSupported))) {
            Stream<JavaType> supertypes = Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream());
            internalTypes(supertypes).forEach(internal -> leaks.add(type.getName() + " is a " + internal));
            for (JavaMember member : type.getMembers()) {
                if (isVisible(member)) {
                    member.getAllInvolvedRawTypes().stream()
                            .filter(ArchitectureTest::isInternal)
                            .forEach(internal -> leaks.add(member.getFullName() + " names " + internal.getName()));
                }
            }
        }
        assertThat(leaks).isEmpty();
    }

    private static Stream<String> internalTypes(Stream<JavaType> types) {
        return types.flatMap(type -> type.getAllInvolvedRawTypes().stream())
                .filter(ArchitectureTest::isInternal)
                .map(JavaClass::getName);
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().startsWith("org.kroutes") && !isSupported(type);
    }

    private static boolean isSupported(JavaClass type) {
        boolean outermost = SUPPORTED.contains(type.getPackageName()) || type.isEquivalentTo(KRoutesBundle.class);
        return isVisible(type)
                && type.getEnclosingClass().map(ArchitectureTest::isSupported).orElse(outermost);
    }

    private static boolean isVisible(HasModifiers element) {
        return element.getModifiers().contains(JavaModifier.PUBLIC)
                || element.getModifiers().contains(JavaModifier.PROTECTED);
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
