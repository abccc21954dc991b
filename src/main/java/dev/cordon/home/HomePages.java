package dev.cordon.home;

import dev.cordon.home.Examples.Example;
import dev.cordon.job.JobLine;
import dev.cordon.job.Jobs;
import dev.cordon.network.Network;
import dev.cordon.network.Networks;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.web.Responses;
import dev.cordon.roster.Roster;
import dev.cordon.roster.Rosters;
import dev.cordon.scenario.Scenario;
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
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The home page and the examples. */
@Path("/")
class HomePages {
    @CheckedTemplate(basePath = "home")
    static class Templates {
        static native TemplateInstance welcome(Example example);

        static native TemplateInstance recent(
                Items<JobLine> running, List<Roster> rosters, List<Scenario> scenarios, List<Network> networks);

        static native TemplateInstance examples(List<Example> examples);
    }

    @Inject
    Networks networks;

    @Inject
    Scenarios scenarios;

    @Inject
    Jobs jobs;

    @Inject
    Rosters rosters;

    @Inject
    Examples examples;

    @Inject
    Caller caller;

    @GET
    public Response home() {
        if (caller.seats().isEmpty()) {
            return Responses.seeOther("/teams");
        }
        Search latest = new Search(caller.team().teamId(), "", Map.of(), "updatedAt", true, new Slice(0, 6));
        List<Network> recentNetworks = networks.find(latest);
        if (recentNetworks.isEmpty()) {
            return Responses.page(Templates.welcome(examples.all().get(0)));
        }
        return Responses.page(Templates.recent(
                jobs.listUnfinished(latest), rosters.find(latest), scenarios.find(latest), recentNetworks));
    }

    @GET
    @Path("examples")
    public Response examples() {
        return Responses.page(Templates.examples(examples.all()));
    }

    @POST
    @Path("examples/{key}")
    public Response runExample(String key) throws IOException {
        return Responses.seeOther("/jobs/" + examples.run(key).id);
    }
}
