package dev.cordon.scenario.editor;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.format.NetworkData;
import dev.cordon.network.Network;
import dev.cordon.network.NetworkVersion;
import dev.cordon.network.Networks;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.HiddenParts;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import dev.cordon.platform.web.Form;
import dev.cordon.platform.web.Responses;
import dev.cordon.platform.web.TableState;
import dev.cordon.scenario.Scenario;
import dev.cordon.scenario.ScenarioRunner;
import dev.cordon.scenario.Scenarios;
import dev.cordon.team.Caller;
import dev.cordon.team.Role;
import dev.cordon.team.Search;
import dev.cordon.trip.TripTableContents;
import dev.cordon.trip.TripTables;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The form that makes and changes scenarios. */
@Path("/scenarios")
class EditorPages {
    @CheckedTemplate(basePath = "scenario")
    static class Templates {
        static native TemplateInstance chooseNetwork(TableState table, Items<Network> networks);

        static native TemplateInstance edit(Editor editor);

        static native TemplateInstance matches(String query, List<PlaceSearch.Match> matches);
    }

    @Inject
    Scenarios scenarios;

    @Inject
    Networks networks;

    @Inject
    TripTables tripTables;

    @Inject
    TripTableContents trips;

    @Inject
    ScenarioRunner runner;

    @Inject
    Caller caller;

    @GET
    @Path("new")
    public Response newForm(
            @RestQuery("network") @Nullable UUID networkId,
            @RestQuery("for") @Nullable String purpose,
            @RestQuery("table") @Nullable String tripTable,
            UriInfo uri) {
        if (networkId == null) {
            TableState table = new TableState(uri, "-updatedAt");
            UUID team = caller.require(null, Role.EDITOR).teamId();
            return Responses.page(Templates.chooseNetwork(table, networks.list(Search.of(team, table))));
        }
        Network network = networks.editable(networkId);
        NetworkVersion latest = networks.version(network, null);
        Purpose chosen =
                network.linkCount == 0 ? Purpose.PAPER : Purpose.named(purpose).orElse(Purpose.GUARD);
        Form form = FormFilling.forNew(chosen, latest, networks.data(latest))
                .with("currency", caller.require(network.teamId, Role.EDITOR).currency());
        tripTables.of(network.id).stream()
                .filter(table -> tripTable == null || table.tableId.equals(tripTable))
                .findFirst()
                .ifPresent(table -> form.with("family.table", table.tableId));
        return Responses.page(page(network, null, null, form, false));
    }

    @POST
    @Path("new")
    public Response create(@RestQuery UUID network, Form form) {
        return submit(networks.editable(network), null, form);
    }

    @GET
    @Path("{id}/edit")
    public Response editForm(UUID id, @RestQuery("for") @Nullable String purpose) {
        Scenario scenario = scenarios.editable(id);
        Network network = networks.get(scenario.networkId);
        Definition saved = Definition.stored(scenario.definition);
        Form form = FormFilling.forSaved(scenario, saved, networks.data(network));
        if (saved.currency().isEmpty()) {
            form.with("currency", caller.require(network.teamId, Role.EDITOR).currency());
        }
        Purpose.named(purpose).ifPresent(chosen -> chosen.choose(form));
        return Responses.page(page(network, scenario, saved, form, false));
    }

    @POST
    @Path("{id}/edit")
    public Response edit(UUID id, Form form) {
        Scenario scenario = scenarios.editable(id);
        return submit(networks.get(scenario.networkId), scenario, form);
    }

    /** The page for the form as it stands, with its faults and suggested values. Nothing is saved. */
    @POST
    @Path("suggestion")
    public Response preview(@RestQuery("network") UUID networkId, Form form) {
        Network network = networks.editable(networkId);
        Scenario scenario = form.value("scenario").isEmpty() ? null : scenarios.get(form.id("scenario"));
        PlaceField.pick(form, networks.data(network));
        return Responses.page(page(network, scenario, saved(scenario), form, true));
    }

    /** The nodes, and groups of them, that a few typed letters may mean. */
    @GET
    @Path("places")
    public Response places(@RestQuery UUID network, @RestQuery @Nullable String q, @RestQuery boolean single) {
        String query = Titles.fitted(Objects.toString(q, ""), 200);
        PlaceSearch search = new PlaceSearch(networks.data(networks.editable(network)));
        return Responses.page(Templates.matches(query, search.find(query, !single)));
    }

    private Response submit(Network network, @Nullable Scenario scenario, Form form) {
        Definition before = saved(scenario);
        if (!form.value("override.turn").isEmpty()) {
            new ExceptionRows(form, before).turnTo(form.count("override.turn", 0), networks.data(network));
            return Responses.page(page(network, scenario, before, form, false));
        } else if (form.is("action", "split")) {
            return Responses.page(page(networks.splitTwoWayLinks(network.id), scenario, before, form, false));
        } else if (form.is("action", "two-way")) {
            return Responses.page(page(networks.makeLinksTwoWay(network.id), scenario, before, form, false));
        } else if (form.is("action", "more")) {
            return Responses.page(page(network, scenario, before, form, false));
        }
        Scenario saved;
        try {
            saved = save(network, scenario, before, form);
        } catch (Refusal refusal) {
            form.with("sent", "on").refusedAt(atItsField(refusal, form), scenario == null ? 0 : scenario.revision);
            return Responses.refused(refusal, page(network, scenario, before, form, false));
        }
        String path = "/scenarios/" + saved.id;
        if (form.is("action", "requirements")) {
            return Responses.seeOther(path + "/requirements");
        }
        return Responses.seeOther(form.is("action", "save") ? path : runner.run(saved));
    }

    private Scenario save(Network network, @Nullable Scenario scenario, @Nullable Definition before, Form form) {
        ScenarioForm read = new ScenarioForm(form, networks.data(network), trips.source(network.id), before);
        Definition after = definition(read, before, form);
        String name = form.value("name");
        if (scenario == null || before == null) {
            return scenarios
                    .create(network.id, name.isBlank() ? plainName(after, network) : name, after)
                    .scenario();
        }
        boolean automatic = name.isBlank()
                || name.equals(plainName(before, network))
                || name.equals(Scenarios.automaticName(before, network));
        return scenarios
                .edit(scenario.id, form.revision(), automatic ? plainName(after, network) : name, after)
                .scenario();
    }

    private static Definition definition(ScenarioForm read, @Nullable Definition before, Form form) {
        ObjectNode document = read.document();
        if (before != null) {
            HiddenParts.carry(before, document, form.is("keepRequirements", "on"));
        }
        return Definition.of(document);
    }

    /** A name that tells scenarios of one network apart, such as "Guard Bank with 5 crews". */
    private String plainName(Definition definition, Network network) {
        Purpose purpose = Purpose.of(definition);
        if (purpose == Purpose.PAPER) {
            return Scenarios.automaticName(definition, network);
        }
        String subject = "Check fares on " + network.name;
        if (purpose == Purpose.GUARD) {
            NetworkData data = networks.data(network);
            List<String> targets = definition.family().targets();
            int first = targets.size() == 1 ? data.nodeIndex(targets.get(0)) : -1;
            subject = "Guard "
                    + (first < 0
                            ? Wording.counted(targets.size(), "place") + " in " + network.name
                            : new ElementNames(data).place(first));
        }
        return Titles.checkedOr(
                null, subject + " with " + Wording.counted(definition.parameter(Parameter.CREWS), "crew"));
    }

    private static @Nullable Definition saved(@Nullable Scenario scenario) {
        return scenario == null ? null : Definition.stored(scenario.definition);
    }

    /**
     * A field that is still empty is no fault until the form has been sent.
     *
     * @param whole whether to try the scenario as a whole once no single field is at fault, as saving would
     */
    private TemplateInstance page(
            Network network, @Nullable Scenario scenario, @Nullable Definition before, Form form, boolean whole) {
        NetworkData data = networks.data(network);
        ScenarioForm read = new ScenarioForm(form, data, trips.source(network.id), before);
        List<Refusal> faults = new ArrayList<>(read.faults());
        List<String> warnings = List.of();
        if (whole && faults.isEmpty()) {
            try {
                warnings = scenarios.check(definition(read, before, form), network);
            } catch (Refusal fault) {
                faults.add(fault);
            }
        }
        faults.stream()
                .filter(fault -> form.is("sent", "on") || !isAboutAnEmptyField(fault, form))
                .forEach(fault -> form.refused(atItsField(fault, form)));
        return Templates.edit(new Editor(
                network,
                data,
                tripTables.of(network.id),
                scenario,
                form,
                read.suggestion(),
                warnings.stream().limit(2).toList()));
    }

    private static boolean isAboutAnEmptyField(Refusal fault, Form form) {
        return fault.field().matches("(family|question)\\..*")
                && form.value(fault.field()).isBlank();
    }

    /** The core blames the question as a whole. The form shows that at the number which the message names first. */
    private static Refusal atItsField(Refusal fault, Form form) {
        String message = fault.detail().toLowerCase(Locale.ROOT);
        return Stream.of(Parameter.values())
                .filter(parameter -> fault.field().equals("question")
                        && !form.value(parameter.field()).isBlank())
                .filter(parameter -> Stream.of(parameter.key(), parameter.label())
                        .anyMatch(name -> message.startsWith("the " + name.toLowerCase(Locale.ROOT) + " ")))
                .findFirst()
                .map(parameter -> Refusal.invalid(parameter.field(), fault.detail()))
                .orElse(fault);
    }
}
