package dev.cordon.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.format.ImportOptions;
import dev.cordon.format.Imported;
import dev.cordon.format.NetworkData;
import dev.cordon.format.NetworkDocument;
import dev.cordon.format.NetworkFiles;
import dev.cordon.format.SourceFile;
import dev.cordon.format.TripData;
import dev.cordon.format.TripFiles;
import dev.cordon.format.TripPreview;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.planning.definition.Field;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.platform.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads what a case gives: its scenario, and its network and trips as documents or from files. */
final class CaseInputs {
    private static final String TABLE = "trips";

    record Case(Definition definition, NetworkData network, TripSource tables) {}

    private final Path folder;

    /** Experiments often share their files, so the last network and the last table are kept. */
    private final Map<JsonNode, NetworkData> lastNetwork = new HashMap<>();

    private final Map<JsonNode, TripSource.Table> lastTable = new HashMap<>();

    /** Relative paths start in this folder, or in the working directory. */
    CaseInputs(Path folder) {
        this.folder = folder;
    }

    /** Refuses a case by the field at fault. What an import has to say goes to {@code warnings}, once for cases in a row. */
    Case read(JsonNode given, Consumer<String> warnings) {
        Field root = new Field("", given);
        if (!root.get("scenario").node().isObject()) {
            throw root.get("scenario").wrong("a scenario document, with a family and a question");
        }
        ObjectNode scenario = given.get("scenario").deepCopy();
        Field trips = root.get("trips");
        boolean usesTrips =
                !trips.absent() && scenario.at("/family/type").asText().equals(FamilyType.TRIPS.key());
        if (usesTrips) {
            if (scenario.at("/family/table").isTextual()) {
                warnings.accept("The case's trips are used in place of the table that its scenario names.");
            }
            scenario.withObjectProperty("family").put("table", TABLE);
        }
        Definition definition = Definition.of(scenario);
        Stream.of(trips, root.get("timetable"))
                .filter(part -> !part.absent() && !(usesTrips && part.equals(trips)))
                .forEach(part ->
                        warnings.accept("The scenario's family does not use the case's %s.".formatted(part.path())));
        NetworkData network = network(root.get("network"), warnings);
        if (!usesTrips) {
            if (definition.family().type() == FamilyType.TRIPS
                    && definition.family().table().isEmpty()) {
                warnings.accept("The case has no trips, so one trip is assumed between every two places.");
            }
            return new Case(definition, network, id -> {
                throw trips.wrong("the trip table that the scenario names, as a document or the path of a file");
            });
        }
        TripSource.Table table = table(trips, network, warnings);
        return new Case(definition, network, id -> table);
    }

    private NetworkData network(Field field, Consumer<String> warnings) {
        if (!field.node().isObject() && !field.node().isTextual()) {
            throw field.wrong("a network document, or the path of a file");
        } else if (!lastNetwork.containsKey(field.node())) {
            lastNetwork.clear();
            lastTable.clear();
        }
        return lastNetwork.computeIfAbsent(field.node(), node -> {
            Imported imported = Refusal.blaming(
                    field.path(),
                    () -> node.isTextual()
                            ? NetworkFiles.read(files(field), ImportOptions.NONE)
                            : NetworkDocument.read(bytes(node)));
            imported.warnings().forEach(warnings);
            return imported.network();
        });
    }

    private TripSource.Table table(Field field, NetworkData network, Consumer<String> warnings) {
        if (!field.node().isContainerNode() && !field.node().isTextual()) {
            throw field.wrong("a list of pairs, a trip table's document, or the path of a file");
        }
        lastTable.keySet().retainAll(Set.of(field.node()));
        return lastTable.computeIfAbsent(
                field.node(),
                node -> Refusal.blaming(field.path(), () -> {
                    JsonNode document = node.isArray()
                            ? JsonNodeFactory.instance.objectNode().set("pairs", node)
                            : node;
                    TripPreview read = node.isTextual()
                            ? TripFiles.preview(files(field), network, Map.of())
                            : TripFiles.previewDocument(bytes(document), network, Map.of());
                    TripData data = read.tableOrThrow();
                    read.warnings().forEach(warnings);
                    return new TripSource.Table(read.name(), data);
                }));
    }

    private static InputStream bytes(JsonNode document) {
        return new ByteArrayInputStream(document.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** One file, or all in a folder, as a Shapefile or GMNS needs. */
    private List<SourceFile> files(Field field) {
        Path path = located(field);
        try (Stream<Path> files =
                Files.isDirectory(path) ? Files.list(path).filter(Files::isRegularFile) : Stream.of(path)) {
            return files.sorted()
                    .map(file -> new SourceFile(file.getFileName().toString(), readable(file)))
                    .toList();
        } catch (IOException failure) {
            throw Refusal.invalid(field.path(), "The folder %s cannot be read. Check its permissions.".formatted(path));
        }
    }

    private Path located(Field field) {
        try {
            Path typed = Path.of(field.node().asText());
            Path beside = folder.resolve(typed);
            if (field.node().asText().isBlank()) {
                throw field.wrong("the path of a file");
            } else if (Files.exists(typed) && Files.exists(beside) && !Files.isSameFile(typed, beside)) {
                throw Refusal.invalid(
                        field.path(),
                        "%s may be %s or %s. Give its whole path."
                                .formatted(typed, beside.toAbsolutePath(), typed.toAbsolutePath()));
            }
            return Files.exists(typed) ? typed : beside;
        } catch (InvalidPathException | IOException unusable) {
            throw field.wrong("a path that this system can open");
        }
    }

    /** The file, or a refusal. A pipe counts as a file. */
    static Path readable(Path file) {
        if (!Files.isReadable(file) || Files.isDirectory(file)) {
            throw Refusal.invalid("There is no readable file %s. Check the path.".formatted(file.toAbsolutePath()));
        }
        return file;
    }
}
