package dev.cordon.job;

import dev.cordon.planning.definition.Definition;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.web.Responses;
import dev.cordon.platform.web.TableState;
import dev.cordon.scenario.Scenarios;
import dev.cordon.team.Caller;
import dev.cordon.team.Search;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Starts, lists, follows and cancels jobs. */
@Path("/jobs")
class JobPages {
    @CheckedTemplate(basePath = "job")
    static class Templates {
        static native TemplateInstance list(TableState table, Items<JobLine> jobs);

        static native TemplateInstance recent(UUID scenario, Items<JobLine> jobs, List<UUID> current, boolean active);

        static native TemplateInstance show(Job job, long pause, boolean searches);

        static native TemplateInstance show$progress(Job job, long pause);
    }

    @Inject
    Jobs jobs;

    @Inject
    Scenarios scenarios;

    @Inject
    Caller caller;

    @POST
    public Response run(@RestQuery UUID scenario) {
        return Responses.seeOther("/jobs/" + jobs.numbered(() -> jobs.submit(scenario)).id);
    }

    @GET
    public Response list(@RestQuery @Nullable UUID scenario, UriInfo uri) {
        TableState table = new TableState(uri, "-createdAt");
        UUID team = scenario == null ? caller.team().teamId() : scenarios.get(scenario).teamId;
        return Responses.page(Templates.list(
                table, jobs.listOutsideSweeps(Search.of(team, table).where("scenarioId", scenario))));
    }

    /** The part of a scenario's page that lists its runs. */
    @GET
    @Path("recent")
    public Response recent(@RestQuery UUID scenario) {
        Items<JobLine> recent = jobs.listOutsideSweeps(
                Search.of(null, null, new Slice(0, 5)).where("scenarioId", scenarios.get(scenario).id));
        return Responses.page(Templates.recent(
                scenario,
                recent,
                jobs.current(recent.items().stream().map(JobLine::id).toList()),
                recent.items().stream().anyMatch(job -> !job.status().finished())));
    }

    @GET
    @Path("{id}")
    public Response show(UUID id) {
        Job job = jobs.getAfterAMoment(id);
        return job.resultId == null
                ? Responses.page(Templates.show(
                        job,
                        pause(job),
                        Definition.stored(job.definition).question().searches()))
                : Responses.seeOther("/results/" + job.resultId);
    }

    /** A finished job's page is reloaded, so that its result takes its place in the browser's history. */
    @GET
    @Path("{id}/progress")
    public Response progress(UUID id) {
        Job job = jobs.get(id);
        return job.status.finished()
                ? Response.noContent().header("HX-Refresh", "true").build()
                : Responses.page(Templates.show$progress(job, pause(job)));
    }

    @POST
    @Path("{id}/cancel")
    public Response cancel(UUID id) {
        return Responses.seeOther("/jobs/" + jobs.cancel(id).id);
    }

    @POST
    @Path("{id}/stop")
    public Response stop(UUID id) {
        return Responses.seeOther("/jobs/" + jobs.stop(id).id);
    }

    @POST
    @Path("{id}/repeat")
    public Response repeat(UUID id) {
        return Responses.seeOther("/jobs/" + jobs.numbered(() -> jobs.repeat(id)).id);
    }

    /** Milliseconds until the page asks again: few at first, since most jobs end within a blink. */
    private static long pause(Job job) {
        long age = Duration.between(job.createdAt, Instant.now()).toMillis();
        return Math.max(20, Math.min(1000, age / 4));
    }
}
