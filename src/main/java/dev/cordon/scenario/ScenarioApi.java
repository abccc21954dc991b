package dev.cordon.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.network.Networks;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Field;
import dev.cordon.platform.database.StoredEntity;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.text.JsonText;
import dev.cordon.platform.web.AlsoRefuses;
import dev.cordon.platform.web.ListParameters;
import dev.cordon.platform.web.RenameRequest;
import dev.cordon.team.Caller;
import dev.cordon.team.CopyRequest;
import dev.cordon.team.Role;
import dev.cordon.team.SearchParameters;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/scenarios")
@Tag(name = "Scenarios")
class ScenarioApi {
    private static final String SAVED = "Scenario";

    record BasisRow(List<String> nodes) {}

    @Inject
    Scenarios scenarios;

    @Inject
    Networks networks;

    @Inject
    Caller caller;

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Save a scenario in its network's team")
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "NewScenario")))
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = SAVED)))
    public ObjectNode create(@Nullable JsonNode body) {
        Field root = new Field("", JsonText.required(body));
        UUID network = networks.editable(id(root.get("network"), "network")).id;
        Field team = root.get("team");
        if (!team.absent()
                && !caller.require(id(team, "team"), Role.EDITOR).teamId().equals(networks.get(network).teamId)) {
            throw team.wrong("the network's team or none; copy the network to use it in another team");
        }
        return document(scenarios.create(network, name(root), Definition.of(root.node())));
    }

    @GET
    @Operation(summary = "List and search scenarios")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "ScenarioList")))
    public Items<ObjectNode> list(@BeanParam SearchParameters parameters, @RestQuery @Nullable UUID network) {
        return scenarios
                .list(parameters.search().where("networkId", network))
                .within(scenario -> scenario.definition.length())
                .map(ScenarioApi::document);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A scenario")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = SAVED)))
    public ObjectNode get(UUID id) {
        return document(scenarios.get(id));
    }

    @GET
    @Path("{id}/basis")
    @Operation(summary = "The fewest members whose `requirements` determine those of all others")
    @AlsoRefuses(422)
    public Items<BasisRow> basis(UUID id, @BeanParam ListParameters list) {
        Scenario scenario = scenarios.get(id);
        List<List<String>> basis = RequirementRows.basis(
                Definition.stored(scenario.definition), networks.data(networks.get(scenario.networkId)));
        return Items.of(basis, list.slice()).map(BasisRow::new);
    }

    @PUT
    @Path("{id}")
    @Operation(summary = "Replace a scenario", description = "With `revision`, answers 409 unless that is the latest.")
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "ScenarioDocument")))
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = SAVED)))
    public ObjectNode edit(UUID id, @Nullable JsonNode body) {
        Scenario scenario = scenarios.editable(id);
        Field root = new Field("", JsonText.required(body));
        Field network = root.get("network");
        if (!network.absent() && !id(network, "network").equals(scenario.networkId)) {
            throw network.wrong("the scenario's own network or none; save a new scenario for another network");
        }
        Integer base = root.get("revision").absent()
                ? null
                : (int) root.get("revision").number();
        return document(scenarios.edit(id, base, name(root), Definition.of(root.node())));
    }

    @PATCH
    @Path("{id}")
    @Operation(summary = "Rename a scenario")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = SAVED)))
    public ObjectNode rename(UUID id, @Nullable RenameRequest request) {
        return document(scenarios.rename(id, JsonText.required(request).name()));
    }

    @POST
    @Path("{id}/copies")
    @ResponseStatus(201)
    @Operation(summary = "Copy a scenario within its team or, with its network, to another")
    @APIResponse(
            responseCode = "201",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = SAVED)))
    @RequestBody(required = false)
    public ObjectNode copy(UUID id, @Nullable CopyRequest request) {
        CopyRequest copy = CopyRequest.orDefault(request);
        return document(scenarios.copy(id, copy.team(), copy.name()));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete a scenario with its jobs and results")
    public void delete(UUID id) {
        scenarios.delete(id);
    }

    private static @Nullable String name(Field root) {
        return root.get("name").absent() ? null : root.get("name").text("a name");
    }

    private static ObjectNode document(Scenarios.Saved saved) {
        ObjectNode document = document(saved.scenario());
        saved.warnings().forEach(document.putArray("warnings")::add);
        return document;
    }

    private static ObjectNode document(Scenario scenario) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("id", scenario.id.toString())
                .put("team", scenario.teamId.toString())
                .put("name", scenario.name)
                .put("network", scenario.networkId.toString())
                .put("revision", scenario.revision)
                .put("createdAt", scenario.createdAt.toString())
                .put("updatedAt", scenario.updatedAt.toString())
                .setAll(JsonText.read(scenario.definition, ObjectNode.class));
    }

    private static UUID id(Field field, String kind) {
        return StoredEntity.parseId(field.text("a %s's id".formatted(kind)), kind);
    }
}
