package dev.cordon.trip;

import dev.cordon.format.TripOption;
import dev.cordon.network.importing.NetworkImportParameters;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/** Adds every {@link TripOption} to the description of the routes that read trips, so that the two cannot drift apart. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class TripImportParameters implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI api) {
        for (TripOption option : List.of(TripOption.MATCH, TripOption.REPEATS, TripOption.UNMATCHED)) {
            add(api, "", option);
        }
        for (String path : List.of("/import", "/import/preview")) {
            Stream.of(TripOption.values()).forEach(option -> add(api, path, option));
            NetworkImportParameters.add(
                    api,
                    TripApi.PATH + path,
                    TripOption.PLACE + "NAME",
                    "The id or label of the node for the table's place NAME. Give one for each such place.",
                    List.of());
        }
    }

    private static void add(OpenAPI api, String path, TripOption option) {
        NetworkImportParameters.add(api, TripApi.PATH + path, option.key(), option.description(), option.choices());
    }
}
