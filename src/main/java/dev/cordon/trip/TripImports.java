package dev.cordon.trip;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cordon.format.NetworkData;
import dev.cordon.format.SourceFile;
import dev.cordon.format.TripFiles;
import dev.cordon.format.TripOption;
import dev.cordon.format.TripPreview;
import dev.cordon.network.Network;
import dev.cordon.network.Networks;
import dev.cordon.network.importing.NetworkImports;
import dev.cordon.network.importing.PostedFiles;
import dev.cordon.network.importing.RequestFiles;
import dev.cordon.platform.text.Titles;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads trips for the latest version of a network and saves them, for the pages and the API alike. */
@ApplicationScoped
public class TripImports {
    private final Networks networks;
    private final NetworkImports networkImports;
    private final TripTables tables;

    TripImports(Networks networks, NetworkImports networkImports, TripTables tables) {
        this.networks = networks;
        this.networkImports = networkImports;
        this.tables = tables;
    }

    /** Reads the files with the corrections among these parameters. */
    TripPreview preview(Network network, List<SourceFile> files, Map<String, String> parameters) {
        NetworkData data = networks.data(network);
        return networkImports.inTurn(() -> TripFiles.preview(files, data, parameters));
    }

    /** Reads the API's document, from a file so that a slow sender holds nobody up. */
    TripPreview document(Network network, SourceFile file, Map<String, String> parameters) {
        NetworkData data = networks.data(network);
        return networkImports.inTurn(() -> {
            try (InputStream in = Files.newInputStream(file.path())) {
                return TripFiles.previewDocument(in, data, parameters);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    /** Saves what was read, or throws why it was refused. */
    TripTable save(Network network, @Nullable String name, TripPreview preview, List<SourceFile> files) {
        return tables.create(
                network.id,
                Titles.checkedOr(name, usualName(preview, files)),
                preview,
                files.stream().map(SourceFile::name).collect(Collectors.joining(", ", "Imported ", "")));
    }

    /** Saves a table that is given as the text of a file, and needs no corrections. */
    public TripTable saveText(Network network, String name, String text, String note) throws IOException {
        try (RequestFiles files = new RequestFiles()) {
            files.append(name, new ByteArrayInputStream(text.getBytes(UTF_8)));
            return tables.create(network.id, name, preview(network, files.files(), Map.of()), note);
        }
    }

    /** The name inside the file, or else that of the sheet or file of the trips, without its folder and extension. */
    static String usualName(TripPreview preview, List<SourceFile> files) {
        if (!preview.name().isBlank()) {
            return Titles.fitted(preview.name(), 200);
        }
        String file = preview.settings()
                .getOrDefault(
                        TripOption.TRIP_FILE,
                        files.isEmpty() ? "" : files.get(0).name());
        String name = file.replaceFirst("(?i)\\.xlsx/", ", ")
                .replaceFirst("(?s).*[/\\\\]", "")
                .replaceFirst("\\.[A-Za-z]+(\\.gz)?$", "");
        return name.isBlank() || name.equals(PostedFiles.PASTED) ? "Trips" : Titles.fitted(name, 200);
    }
}
