package dev.cordon;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.DepthFirstIterator;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use those before it, and none after it. */
    private static final List<String> ORDER = List.of(
            "core",
            "format",
            "platform",
            "download",
            "planning",
            "account",
            "team",
            "access",
            "help",
            "network",
            "trip",
            "scenario",
            "job",
            "result",
            "map",
            "sweep",
            "share",
            "roster",
            "report",
            "archive",
            "home",
            "cli");

    private static final Path MAIN = Path.of("src/main/java/dev/cordon");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.cordon");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "dev.cordon." + name + "..").toArray(String[]::new);
    }

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        classes().should().resideInAnyPackage(packages(ORDER)).check(SOURCE);
    }

    @Test
    void importsPointBackAlongTheFlowOfData() {
        for (int at = 0; at < ORDER.size() - 1; at++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(at, at + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(at + 1, ORDER.size())))
                    .check(SOURCE);
        }
    }

    @Test
    void theCoreKnowsNoFramework() {
        classes()
                .that()
                .resideInAPackage("dev.cordon.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("", "dev.cordon.core..", "java..", "org.jspecify..", "com.google.ortools..")
                .check(SOURCE);
    }

    @Test
    void fileReadersKnowNoFramework() {
        noClasses()
                .that()
                .resideInAPackage("dev.cordon.format..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "io.vertx..")
                .check(SOURCE);
    }

    /** Follows what it uses of the platform all the way. Annotations that describe the API do nothing by themselves. */
    @Test
    void planningKnowsNoDatabaseRequestOrQuarkus() {
        Graph<String, DefaultEdge> uses = uses();
        Set<String> reached = new TreeSet<>();
        List<String> planning = uses.vertexSet().stream()
                .filter(file -> file.startsWith("dev.cordon.planning."))
                .toList();
        new DepthFirstIterator<>(uses, planning).forEachRemaining(reached::add);
        assertThat(reached).contains("dev.cordon.planning.Planner", "dev.cordon.platform.Refusal");
        assertThat(reached)
                .noneMatch(file -> file.matches(
                        "(io\\.quarkus|io\\.vertx|jakarta|org\\.hibernate|org\\.jboss|javax?\\.sql)\\..*"));
    }

    /** By the source, since a constant leaves no trace in the class that uses it. */
    @Test
    void anInternalPackageIsUsedOnlyByItsOwner() throws IOException {
        List<String> trespassers = new ArrayList<>();
        for (Path file : javaFiles(MAIN)) {
            for (String owner : List.of("core", "format")) {
                if (!file.startsWith(MAIN.resolve(owner))
                        && Files.readString(file).contains("dev.cordon." + owner + ".internal")) {
                    trespassers.add(file.toString());
                }
            }
        }
        assertThat(trespassers).isEmpty();
    }

    /** Callers of {@code Solver} must still be able to catch what it throws. */
    @Test
    void whatIsPublicOnlyByAccidentIsDeprecated() {
        classes()
                .that()
                .resideInAnyPackage(packages(List.of("core.flow", "core.generation", "core.lp")))
                .and()
                .areTopLevelClasses()
                .and()
                .arePublic()
                .and()
                .areNotAssignableTo(Throwable.class)
                .should()
                .beAnnotatedWith(Deprecated.class)
                .check(SOURCE);
    }

    @Test
    void noCircleOfFilesCrossesPackages() {
        assertThat(new KosarajuStrongConnectivityInspector<>(uses()).stronglyConnectedSets())
                .filteredOn(circle -> circle.stream()
                                .map(ArchitectureTest::packageOf)
                                .distinct()
                                .count()
                        > 1)
                .isEmpty();
    }

    /** Only the shared helpers, and the tests of releases and of benchmarks, have no folder in the source. */
    @Test
    void theTestsFoldersMirrorTheSource() throws IOException {
        Path tests = Path.of("src/test/java/dev/cordon");
        assertThat(javaFiles(tests).stream()
                        .map(file -> tests.relativize(file.getParent()).toString())
                        .filter(folder -> !Files.isDirectory(MAIN.resolve(folder)))
                        .distinct())
                .containsExactlyInAnyOrder("testing", "release", "benchmark");
    }

    /** From each file of the source to the files whose classes it uses. */
    private static Graph<String, DefaultEdge> uses() {
        Graph<String, DefaultEdge> uses = new DefaultDirectedGraph<>(DefaultEdge.class);
        SOURCE.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .forEach(use ->
                        Graphs.addEdgeWithVertices(uses, fileOf(use.getOriginClass()), fileOf(use.getTargetClass())));
        return uses;
    }

    private static String fileOf(JavaClass type) {
        return type.getBaseComponentType().getName().replaceFirst("\\$.*", "");
    }

    private static String packageOf(String file) {
        return file.substring(0, file.lastIndexOf('.') + 1);
    }

    private static List<Path> javaFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    @Test
    void theCertificateImportsNoSolver() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("core.certificate", "core.internal.proof")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(
                        List.of("core.question", "core.internal.method", "core.flow", "core.generation", "core.lp")))
                .check(SOURCE);
    }

    @Test
    void onePackageKnowsTheLpLibrary() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.cordon.core.lp..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(SOURCE);
    }
}
