package dev.cordon.network;

import dev.cordon.platform.paging.Items;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A network as the API shows it, without its nodes and links. */
public record NetworkSummary(
        UUID id,
        UUID team,
        String name,
        int version,
        int nodeCount,
        int linkCount,
        int setCount,
        List<String> warnings,
        List<String> sources,
        List<String> targets,
        Instant createdAt,
        Instant updatedAt) {

    public static NetworkSummary of(Network network, Networks networks) {
        return of(network, networks.version(network, null));
    }

    static Items<NetworkSummary> of(Items<Network> list, Networks networks) {
        Map<UUID, NetworkVersion> latest = networks.latestVersions(list.items());
        return list.map(network -> {
            NetworkVersion version = latest.get(network.id);
            // A network may have been edited or deleted between the two queries.
            return version != null && version.number == network.version ? of(network, version) : of(network, networks);
        });
    }

    private static NetworkSummary of(Network network, NetworkVersion latest) {
        return new NetworkSummary(
                network.id,
                network.teamId,
                network.name,
                network.version,
                network.nodeCount,
                network.linkCount,
                network.setCount,
                latest.warningList(),
                latest.sourceList(),
                latest.targetList(),
                network.createdAt,
                network.updatedAt);
    }
}
