package dev.cordon.scenario;

import dev.cordon.format.NetworkData;
import dev.cordon.format.SourceFile;
import dev.cordon.network.Networks;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.QuestionType;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.web.Form;
import dev.cordon.platform.web.Responses;
import dev.cordon.scenario.RequirementRows.Row;
import dev.cordon.team.ActivityLog;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The table in which users say how surely each member must be caught. */
@Path("/scenarios")
class RequirementPages {
    private static final int MOST_ROWS_SHOWN = 500;
    private static final int SPARE_ROWS = 2;

    @CheckedTemplate(basePath = "scenario")
    static class Templates {
        static native TemplateInstance requirements(Scenario scenario, List<Row> rows, int count, Form form);
    }

    @Inject
    Scenarios scenarios;

    @Inject
    Networks networks;

    @Inject
    ActivityLog log;

    @GET
    @Path("{id}/requirements")
    public Response form(UUID id) {
        Scenario scenario = decomposition(scenarios.editable(id));
        return Responses.page(page(scenario, toFillIn(scenario), new Form().with("revision", scenario.revision)));
    }

    @GET
    @Path("{id}/requirements.csv")
    public Response download(UUID id) throws IOException {
        Scenario scenario = decomposition(scenarios.get(id));
        log.record("downloaded the table of", "scenario", scenario, scenario.name);
        return Responses.download(
                RequirementRows.csv(toFillIn(scenario)),
                "text/csv;charset=UTF-8",
                scenario.name + " requirements",
                "csv");
    }

    @POST
    @Path("{id}/requirements")
    public Response save(UUID id, Form form) {
        Scenario scenario = decomposition(scenarios.editable(id));
        List<Row> rows = new ArrayList<>();
        form.rows("nodes", "value")
                .forEach(row -> rows.add(new Row("Row " + (rows.size() + 1), row.get(0), row.get(1))));
        return save(scenario, rows, form);
    }

    @POST
    @Path("{id}/requirements.csv")
    public Response upload(UUID id, @RestForm @Nullable FileUpload file, @RestForm @Nullable String revision) {
        Scenario scenario = decomposition(scenarios.editable(id));
        Form form = new Form().with("revision", revision);
        try {
            if (file == null) {
                throw Refusal.invalid("No file is chosen. Choose the table that you filled in.");
            }
            return save(scenario, RequirementRows.read(new SourceFile(file.fileName(), file.uploadedFile())), form);
        } catch (Refusal refusal) {
            return Responses.refused(refusal, page(scenario, toFillIn(scenario), form.refused(refusal)));
        }
    }

    private Response save(Scenario scenario, List<Row> rows, Form form) {
        try {
            Definition filled =
                    RequirementRows.applied(rows, Definition.stored(scenario.definition), network(scenario));
            scenarios.edit(scenario.id, form.revision(), null, filled);
            return Responses.seeOther(ScenarioPages.path(scenario));
        } catch (Refusal refusal) {
            return Responses.refused(refusal, page(scenario, rows, form.refusedAt(refusal, scenario.revision)));
        }
    }

    private List<Row> toFillIn(Scenario scenario) {
        return RequirementRows.toFillIn(Definition.stored(scenario.definition), network(scenario));
    }

    private NetworkData network(Scenario scenario) {
        return networks.data(networks.get(scenario.networkId));
    }

    private static Scenario decomposition(Scenario scenario) {
        if (!scenario.question.takesRequirements()) {
            throw Refusal.conflict("Only the question \"%s\" takes required chances. Edit the scenario to ask that."
                    .formatted(QuestionType.DECOMPOSITION.label()));
        }
        return scenario;
    }

    private static TemplateInstance page(Scenario scenario, List<Row> rows, Form form) {
        List<Row> shown = new ArrayList<>(rows);
        shown.removeIf(row -> row.nodes().isBlank() && row.value().isBlank());
        int count = shown.size();
        for (int spare = 0; spare < SPARE_ROWS; spare++) {
            shown.add(new Row("", "", ""));
        }
        return Templates.requirements(scenario, count > MOST_ROWS_SHOWN ? List.of() : shown, count, form);
    }
}
