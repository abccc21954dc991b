package dev.cordon.result;

import dev.cordon.core.trips.PairResults;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.question.FarePairs;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.web.AlsoRefuses;
import dev.cordon.platform.web.ListParameters;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/results/{id}/pairs")
@Tag(name = "Results")
class PairApi {
    record PairItem(String from, String to, double count, double honest, double evading, boolean pays) {}

    @Inject
    Results results;

    @GET
    @Operation(
            summary = "What paying and evading cost each pair of travellers; 409 unless the question is compliance",
            description =
                    "`evading` is a proved lower bound, and `pays` says that `honest` is no more than it. Pairs come"
                            + " in the order of their origins in the network. Those without a route are left out.")
    @AlsoRefuses(409)
    public Items<PairItem> pairs(UUID id, @BeanParam ListParameters list) {
        OpenResult result = results.open(id);
        PairResults pairs = FarePairs.of(result.answered());
        NetworkData network = result.network();
        Slice slice = list.slice();
        return new Items<>(
                pairs.routed().count(),
                pairs.routed()
                        .skip(slice.offset())
                        .limit(slice.limit())
                        .mapToObj(pair -> new PairItem(
                                network.nodeId(pairs.trips().from()[pair]),
                                network.nodeId(pairs.trips().to()[pair]),
                                pairs.trips().count()[pair],
                                pairs.honest(pair),
                                pairs.evading(pair),
                                pairs.pays(pair)))
                        .toList());
    }
}
