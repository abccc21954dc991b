package dev.cordon.network;

import dev.cordon.format.NetworkData;
import dev.cordon.planning.place.Lookalikes;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.database.StoredEntity;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.text.JsonText;
import dev.cordon.platform.text.Titles;
import dev.cordon.team.ActivityLog;
import dev.cordon.team.Caller;
import dev.cordon.team.Manageable;
import dev.cordon.team.Role;
import dev.cordon.team.Search;
import dev.cordon.team.TeamStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What pages and the API do with networks, on behalf of the caller. */
@ApplicationScoped
public class Networks implements Manageable<Network> {
    private static final String KIND = "network";

    /** A later feature whose rows go with a copy of their network. */
    public interface Attachments {
        void copy(Network from, Network to);
    }

    private final TeamStore<Network> networks;
    private final TeamStore<NetworkVersion> versions;
    private final NetworkContents contents;
    private final Attachments attachments;
    private final Caller caller;
    private final ActivityLog log;

    Networks(
            EntityManager entities, NetworkContents contents, Attachments attachments, Caller caller, ActivityLog log) {
        this.networks =
                new TeamStore<>(entities, caller, Network.class, KIND, "name", "nodeCount", "linkCount", "updatedAt");
        this.versions = new TeamStore<>(entities, caller, NetworkVersion.class, "network version");
        this.contents = contents;
        this.attachments = attachments;
        this.caller = caller;
        this.log = log;
    }

    public Network get(UUID id) {
        return networks.get(id);
    }

    @Override
    public Network editable(UUID id) {
        return networks.editable(id);
    }

    public List<Network> find(Search search) {
        return networks.find(search);
    }

    public Items<Network> list(Search search) {
        return networks.list(search);
    }

    /** Newest first. */
    public Items<NetworkVersion> versions(Network network, Slice slice) {
        return versions.list(Search.of(null, null, slice).where("networkId", network.id));
    }

    /** The version with this number, or the latest. */
    public NetworkVersion version(Network network, @Nullable Integer number) {
        Search search = Search.of(null, null, new Slice(0, 1))
                .where("networkId", network.id)
                .where("number", number == null ? network.version : number);
        return versions.find(search).stream().findAny().orElseThrow(() -> Refusal.notFound("network version"));
    }

    /** The latest version of each of these networks by the network's id, in one query. */
    Map<UUID, NetworkVersion> latestVersions(List<Network> of) {
        Search search = Search.of(null, null, new Slice(0, of.size()))
                .where("networkId", of.stream().map(network -> network.id).toList())
                .where("e.number = (select n.version from Network n where n.id = e.networkId)");
        return versions.find(search).stream()
                .collect(Collectors.toMap(version -> version.networkId, version -> version));
    }

    public NetworkData data(NetworkVersion version) {
        return contents.of(version.id);
    }

    /** The nodes and links of the latest version. */
    public NetworkData data(Network network) {
        return data(version(network, null));
    }

    /** Saves a new network in the given team, or in the caller's own. */
    @Transactional
    public Network create(@Nullable UUID team, @Nullable String name, Draft draft) {
        Network network = new Network();
        network.teamId = caller.require(team, Role.EDITOR).teamId();
        network.name = Titles.checkedOr(
                name, draft.data().name().isBlank() ? "Network" : draft.data().name());
        network.persist();
        addVersion(network, draft);
        log.record("created", KIND, network, network.name);
        return network;
    }

    /**
     * Makes a new version. Results keep the version that they were computed on.
     *
     * @param base the version that the edit started from; if given, the edit is refused when another came between
     */
    @Transactional
    public Network edit(UUID id, @Nullable Integer base, Draft draft) {
        Network network = networks.locked(id);
        if (base != null && base != network.version) {
            throw Refusal.conflict(
                    "%s saved version %d while you were editing version %d. Look at theirs, then save again to make yours the latest."
                            .formatted(version(network, null).author, network.version, base));
        }
        addVersion(network, draft);
        log.record("changed", KIND, network, network.name);
        return network;
    }

    @Override
    @Transactional
    public Network rename(UUID id, @Nullable String name) {
        Network network = networks.locked(id);
        network.name = Titles.checked(name);
        network.updatedAt = StoredEntity.now();
        log.record("renamed", KIND, network, network.name);
        return network;
    }

    /** Copies the latest version, with its trip tables, into the given team, or beside the original. */
    @Override
    @Transactional
    public Network copy(UUID id, @Nullable UUID team, @Nullable String name) {
        Network original = networks.get(id);
        boolean beside = team == null || team.equals(original.teamId);
        if (!beside) {
            caller.require(original.teamId, Role.EDITOR);
            log.record("copied to another team", KIND, original, original.name);
        }
        NetworkVersion latest = version(original, null);
        Network copy = create(
                beside ? original.teamId : team,
                Titles.checkedOr(name, beside ? "Copy of " + original.name : original.name),
                new Draft(
                        data(latest),
                        "Copied from " + original.name,
                        latest.warningList(),
                        latest.sourceList(),
                        latest.targetList()));
        attachments.copy(original, copy);
        return copy;
    }

    /** Makes a new version in which each two-way link is two one-way links. */
    @Transactional
    public Network splitTwoWayLinks(UUID id) {
        NetworkVersion latest = version(networks.locked(id), null);
        NetworkData split = data(latest).withTwoWayLinksSplit();
        return edit(
                id,
                null,
                new Draft(split, "Split the two-way links", List.of(), latest.sourceList(), latest.targetList()));
    }

    /** Whether all links are one-way and hardly any has a partner that leads back, as when two-way links are listed once. */
    public static boolean mayBeTwoWay(NetworkData data) {
        return data.linkCount() > 0
                && data.twoWayCount() == 0
                && Lookalikes.in(data).oppositeLinks() <= data.linkCount() / 10;
    }

    /** Makes a new version in which every link is two-way. */
    @Transactional
    public Network makeLinksTwoWay(UUID id) {
        NetworkVersion latest = version(networks.locked(id), null);
        NetworkData twoWay = data(latest).withLinksTwoWay();
        return edit(
                id,
                null,
                new Draft(twoWay, "Made the links two-way", List.of(), latest.sourceList(), latest.targetList()));
    }

    /** Also deletes its trip tables, scenarios, jobs and results. */
    @Override
    @Transactional
    public void delete(UUID id) {
        Network network = networks.locked(id);
        log.record("deleted", KIND, network, network.name);
        network.delete();
    }

    private void addVersion(Network network, Draft draft) {
        NetworkVersion version = new NetworkVersion();
        network.version++;
        network.updatedAt = version.createdAt;
        network.nodeCount = draft.data().nodeCount();
        network.linkCount = draft.data().linkCount();
        network.setCount = draft.data().setCount();
        version.teamId = network.teamId;
        version.networkId = network.id;
        version.number = network.version;
        version.nodeCount = network.nodeCount;
        version.linkCount = network.linkCount;
        version.setCount = network.setCount;
        version.note = Titles.fitted(draft.note(), 300);
        version.author = caller.email();
        version.warnings = JsonText.write(draft.warnings());
        version.sources = JsonText.write(draft.sources());
        version.targets = JsonText.write(draft.targets());
        version.persistAndFlush();
        contents.store(version, draft.data());
    }
}
