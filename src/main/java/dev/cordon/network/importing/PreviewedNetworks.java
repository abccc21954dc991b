package dev.cordon.network.importing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cordon.format.ImportOption;
import dev.cordon.format.Imported;
import dev.cordon.format.NetworkData;
import dev.cordon.format.Preview;
import dev.cordon.platform.web.Form;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** The networks that previews have just read, so that a preview's map need not read the files again. */
@ApplicationScoped
public class PreviewedNetworks {
    private record Kept(String reading, NetworkData network) {}

    private final Cache<UUID, Kept> latest = Caffeine.newBuilder()
            .maximumSize(20)
            .expireAfterAccess(Duration.ofMinutes(10))
            .softValues()
            .build();

    private final NetworkUploads uploads;
    private final NetworkImports imports;

    PreviewedNetworks(NetworkUploads uploads, NetworkImports imports) {
        this.uploads = uploads;
        this.imports = imports;
    }

    /** Unlike the API, the page converts from the system that the file names unless told otherwise. */
    static Map<String, String> corrections(Form form) {
        Map<String, String> corrections = given(form);
        corrections.merge(
                ImportOption.CRS.key(), ImportOption.AS_IN_FILE, (typed, usual) -> typed.isBlank() ? usual : typed);
        return corrections;
    }

    /** The corrections in a form. Each value in a column of directions has a field of its own, all under one name. */
    static Map<String, String> given(Form form) {
        Map<String, String> corrections = new LinkedHashMap<>();
        for (ImportOption option : ImportOption.values()) {
            corrections.put(
                    option.key(),
                    option == ImportOption.DIRECTION_VALUES
                            ? form.values(option.key()).stream()
                                    .filter(value -> !value.isBlank())
                                    .collect(Collectors.joining(","))
                            : form.value(option.key()));
        }
        return corrections;
    }

    /** Returns the name of this reading of the upload. */
    String keep(NetworkUpload upload, Preview preview) {
        String reading = UUID.randomUUID().toString();
        Imported imported = preview.imported();
        if (imported != null) {
            latest.put(upload.id, new Kept(reading, imported.network()));
        }
        return reading;
    }

    /** The network in the caller's upload, as the query's {@code reading} had it or else under the query's corrections. */
    public NetworkData get(UUID id, Form query) throws IOException {
        NetworkUpload upload = uploads.get(id);
        Kept kept = latest.getIfPresent(id);
        if (kept != null && kept.reading().equals(query.value("reading"))) {
            return kept.network();
        }
        try (RequestFiles files = new RequestFiles()) {
            uploads.copy(upload, files);
            NetworkData network = imports.preview(files.files(), corrections(query))
                    .importedOrThrow()
                    .network();
            if (!query.value("reading").isEmpty()) {
                latest.put(id, new Kept(query.value("reading"), network));
            }
            return network;
        }
    }
}
