package dev.cordon.roster;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.job.Job;
import dev.cordon.job.Jobs;
import dev.cordon.planning.definition.Definition;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.web.Form;
import dev.cordon.platform.web.Responses;
import dev.cordon.result.OpenResult;
import dev.cordon.result.Result;
import dev.cordon.result.Results;
import dev.cordon.roster.pattern.Crews;
import dev.cordon.scenario.Scenarios;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Draws a roster from one result. Every field has a default, so a form without any draws one too. */
@Path("/results")
class DrawPages {
    private static final List<String> FIELDS = List.of("from", "to", "crews", "blocks", "localZone");

    @CheckedTemplate(basePath = "roster")
    static class Templates {
        static native TemplateInstance draw(
                Result result, @Nullable Proposal proposal, List<String> longMoves, Items<Roster> earlier, Form form);
    }

    @Inject
    Rosters rosters;

    @Inject
    Proposals proposals;

    @Inject
    RosterDraws draws;

    @Inject
    OnCallDraws onCall;

    @Inject
    Results results;

    @Inject
    Scenarios scenarios;

    @Inject
    Jobs jobs;

    /** The page asks for itself with its fields as they change, to say what they would draw. */
    @GET
    @Path("{id}/rosters")
    public Response form(UUID id, UriInfo uri) {
        results.editable(id);
        Form form = new Form();
        FIELDS.stream()
                .filter(uri.getQueryParameters()::containsKey)
                .forEach(field -> form.with(field, uri.getQueryParameters().getFirst(field)));
        return Responses.page(page(withPlan(id), form));
    }

    @POST
    @Path("{id}/rosters")
    public Response draw(UUID id, Form form) {
        results.editable(id);
        OpenResult result = withPlan(id);
        try {
            Proposal proposal = proposals.of(result, form);
            if (proposal.choice().isShort()) {
                return Responses.refused(Refusal.conflict(proposal.choice().shortage()), page(result, form));
            }
            Long seed = form.whole("seed", "Seed");
            Roster roster = proposal.choice().crews().isEmpty()
                    ? onCall.draw(id, proposal.days(), proposal.daily(), seed, List.of())
                    : draws.draw(proposal.order(id, seed));
            return Responses.seeOther("/rosters/" + roster.id);
        } catch (Refusal refusal) {
            return Responses.refused(refusal, page(result, form.refused(refusal)));
        }
    }

    private OpenResult withPlan(UUID id) {
        OpenResult result = results.open(id);
        result.plan();
        return result;
    }

    /** Runs what the result was asked again, with its inspections spread evenly over the shifts. */
    @POST
    @Path("{id}/level")
    public Response level(UUID id) {
        Result result = results.editable(id);
        OpenResult open = results.open(id);
        if (!CrewChoice.of(open, List.of(), null).levellingHelps()) {
            throw Refusal.conflict(
                    "Levelling cannot lower the crews that this plan needs. Edit the scenario, and plan for fewer crews.");
        }
        ObjectNode levelled = open.definition().document().put("level", true);
        String name = Titles.checkedOr(null, result.name + " (levelled)");
        Job job = jobs.submit(
                scenarios.editable(result.scenarioId),
                open.version(),
                name,
                Definition.of(levelled).json());
        return Responses.seeOther("/jobs/" + job.id);
    }

    private TemplateInstance page(OpenResult result, Form form) {
        Proposal proposal = null;
        List<String> longMoves = List.of();
        try {
            proposal = proposals.of(result, form);
            form.with("from", proposal.days().first())
                    .with("to", proposal.days().last())
                    .with("blocks", proposal.blocks());
            if (form.value("crews").isBlank()) {
                form.with("crews", Crews.text(proposal.choice().crews()));
            }
            if (proposal.blocks() > 1) {
                longMoves = RosterWarnings.ofTrial(draws.trial(proposal.order(result.row().id, null)));
            }
        } catch (Refusal refusal) {
            form.refused(refusal);
        }
        return Templates.draw(result.row(), proposal, longMoves, rosters.recent(result.row().scenarioId), form);
    }
}
