package dev.cordon.scenario;

import dev.cordon.network.Network;
import dev.cordon.network.Networks;
import dev.cordon.planning.NumberSpread;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.QuestionType;
import dev.cordon.planning.question.ScenarioProblem;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.database.StoredEntity;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.web.Deletion;
import dev.cordon.team.ActivityLog;
import dev.cordon.team.Caller;
import dev.cordon.team.Manageable;
import dev.cordon.team.Projection;
import dev.cordon.team.Role;
import dev.cordon.team.Search;
import dev.cordon.team.TeamStore;
import dev.cordon.trip.TripTableContents;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.Hibernate;
import org.jspecify.annotations.Nullable;

/** What pages and the API do with scenarios, on behalf of the caller. A scenario is in its network's team. */
@ApplicationScoped
public class Scenarios implements Manageable<Scenario>, Deletion.Dependents {
    private static final String KIND = "scenario";

    /** A scenario that passed every check that needs no solving. */
    public record Saved(Scenario scenario, List<String> warnings) {}

    private final TeamStore<Scenario> scenarios;
    private final Networks networks;
    private final TripTableContents trips;
    private final Caller caller;
    private final ActivityLog log;

    Scenarios(EntityManager entities, Networks networks, TripTableContents trips, Caller caller, ActivityLog log) {
        this.scenarios = new TeamStore<>(entities, caller, Scenario.class, KIND, "name", "question", "updatedAt");
        this.networks = networks;
        this.trips = trips;
        this.caller = caller;
        this.log = log;
    }

    public Scenario get(UUID id) {
        return scenarios.get(id);
    }

    @Override
    public Scenario editable(UUID id) {
        return scenarios.editable(id);
    }

    public List<Scenario> find(Search search) {
        return scenarios.find(search);
    }

    public Items<Scenario> list(Search search) {
        return scenarios.list(search);
    }

    /** A scenario as its page lists it. */
    record Line(UUID id, String name, String networkName, QuestionType question, Instant updatedAt) {}

    Items<Line> lines(Search search) {
        return scenarios.list(
                search,
                new Projection<>(
                        Line.class,
                        "e.id, e.name, (select n.name from Network n where n.id = e.networkId), e.question, e.updatedAt"));
    }

    @Transactional
    public Saved create(UUID networkId, @Nullable String name, Definition definition) {
        Network network = networks.editable(networkId);
        List<String> warnings = check(definition, network);
        return new Saved(
                insert(network, Titles.checkedOr(name, automaticName(definition, network)), definition), warnings);
    }

    /**
     * Replaces the definition, and the name if one is given. Earlier jobs keep their own copy.
     *
     * @param base the revision that the edit started from; if given, the edit is refused when another came between
     */
    @Transactional
    public Saved edit(UUID id, @Nullable Integer base, @Nullable String name, Definition definition) {
        Scenario scenario = scenarios.locked(id);
        List<String> warnings = check(definition, networks.get(scenario.networkId));
        if (base != null && base != scenario.revision) {
            throw Refusal.conflict(
                    "%s changed this scenario while you were editing it, so yours is not saved. Look at revision %d, then save again to replace it."
                            .formatted(scenario.editor, scenario.revision));
        }
        scenario.name = Titles.checkedOr(name, scenario.name);
        define(scenario, definition);
        log.record("changed", KIND, scenario, scenario.name);
        return new Saved(scenario, warnings);
    }

    @Override
    @Transactional
    public Scenario rename(UUID id, @Nullable String name) {
        Scenario scenario = scenarios.locked(id);
        Hibernate.initializeProperty(scenario, "definition");
        scenario.name = Titles.checked(name);
        touch(scenario);
        log.record("renamed", KIND, scenario, scenario.name);
        return scenario;
    }

    /** Copies a scenario beside the original or, with a copy of its network, into another team. */
    @Override
    @Transactional
    public Scenario copy(UUID id, @Nullable UUID team, @Nullable String name) {
        Scenario original = scenarios.editable(id);
        Definition definition = Definition.stored(original.definition);
        if (team == null || team.equals(original.teamId)) {
            return insert(
                    networks.get(original.networkId), Titles.checkedOr(name, "Copy of " + original.name), definition);
        }
        caller.require(team, Role.EDITOR);
        log.record("copied to another team", KIND, original, original.name);
        return insert(networks.copy(original.networkId, team, null), Titles.checkedOr(name, original.name), definition);
    }

    /** Also deletes its jobs and results. */
    @Override
    @Transactional
    public void delete(UUID id) {
        Scenario scenario = scenarios.locked(id);
        log.record("deleted", KIND, scenario, scenario.name);
        scenario.delete();
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public long countUnder(UUID owner) {
        return scenarios.countWith(owner, "networkId");
    }

    public static String automaticName(Definition definition, Network network) {
        return Titles.checkedOr(null, definition.question().label() + ": " + network.name);
    }

    /** Refuses what saving would refuse, and returns the warnings. */
    public List<String> check(Definition definition, Network network) {
        ScenarioProblem posed = ScenarioProblem.checked(definition, networks.data(network), trips.source(network.id));
        NumberSpread.refuseIfUnprovable(definition, posed.problem());
        return posed.warnings();
    }

    private Scenario insert(Network network, String name, Definition definition) {
        Scenario scenario = new Scenario();
        scenario.teamId = network.teamId;
        scenario.networkId = network.id;
        scenario.name = name;
        define(scenario, definition);
        scenario.persistAndFlush();
        log.record("created", KIND, scenario, name);
        return scenario;
    }

    private void define(Scenario scenario, Definition definition) {
        scenario.family = definition.family().type();
        scenario.question = definition.question();
        scenario.definition = definition.json();
        touch(scenario);
    }

    private void touch(Scenario scenario) {
        scenario.revision++;
        scenario.editor = caller.email();
        scenario.updatedAt = StoredEntity.now();
    }
}
