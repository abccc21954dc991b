package dev.cordon.team;

import dev.cordon.platform.Refusal;
import dev.cordon.platform.paging.Items;
import dev.cordon.platform.web.Deletion;
import dev.cordon.platform.web.Form;
import dev.cordon.platform.web.IssuedLink;
import dev.cordon.platform.web.Responses;
import dev.cordon.platform.web.TableState;
import dev.cordon.team.TeamMembers.Member;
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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Teams, their members, their invitations and their log. */
@Path("/teams")
class TeamPages {
    @CheckedTemplate(basePath = "team")
    static class Templates {
        static native TemplateInstance list(Form form);

        static native TemplateInstance show(
                Seat seat, List<Member> members, List<Invitation> invitations, Form form, @Nullable IssuedLink link);

        static native TemplateInstance remove(Seat seat, Member member);

        static native TemplateInstance activity(Seat seat, TableState table, Items<Activity> lines);
    }

    @Inject
    TeamMembers members;

    @Inject
    Invitations invitations;

    @Inject
    ActivityLog log;

    @Inject
    Caller caller;

    @GET
    public Response list() {
        return Responses.page(Templates.list(new Form()));
    }

    @POST
    public Response create(Form form) {
        try {
            return Responses.seeOther(
                    path(members.createTeam(form.value("name")).teamId()));
        } catch (Refusal refusal) {
            return Responses.refused(refusal, Templates.list(form.refused(refusal)));
        }
    }

    @GET
    @Path("{id}")
    public Response show(UUID id) {
        return Responses.page(page(id, new Form(), null));
    }

    /** Answers with the page itself, since a redirect would have to carry the secret. */
    @POST
    @Path("{id}/invitations")
    public Response invite(UUID id, Form form, UriInfo uri) {
        caller.require(id, Role.OWNER);
        return orRefused(id, form, () -> {
            IssuedLink link = invitations.issue(id, Role.named(form.value("role")), form.whole("days", "Days"));
            return Responses.page(page(id, form, link.absolute(uri)));
        });
    }

    @POST
    @Path("{id}/invitations/{invitation}/revoke")
    public Response revoke(UUID id, UUID invitation) {
        invitations.revoke(id, invitation);
        return Responses.seeOther(path(id));
    }

    @POST
    @Path("{id}/members/{account}/role")
    public Response changeRole(UUID id, UUID account, Form form) {
        caller.require(id, Role.OWNER);
        return orRefused(id, new Form(), () -> {
            members.changeRole(id, account, Role.named(form.value("role")));
            return Responses.seeOther(path(id));
        });
    }

    @GET
    @Path("{id}/members/{account}/remove")
    public Response removeForm(UUID id, UUID account) {
        Seat seat = caller.require(id, account.equals(caller.account().id) ? Role.VIEWER : Role.OWNER);
        return Responses.page(Templates.remove(seat, members.member(id, account)));
    }

    @POST
    @Path("{id}/members/{account}/remove")
    public Response remove(UUID id, UUID account) {
        return orRefused(id, new Form(), () -> {
            members.remove(id, account);
            return Responses.seeOther(account.equals(caller.account().id) ? "/teams" : path(id));
        });
    }

    @POST
    @Path("{id}/currency")
    public Response setCurrency(UUID id, Form form) {
        caller.require(id, Role.OWNER);
        return orRefused(id, form, () -> {
            members.setCurrency(id, form.value("currency"));
            return Responses.seeOther(path(id));
        });
    }

    @GET
    @Path("{id}/activity")
    public Response activity(UUID id, UriInfo uri) {
        TableState table = new TableState(uri, "-createdAt");
        return Responses.page(
                Templates.activity(caller.require(id, Role.VIEWER), table, log.list(Search.of(id, table))));
    }

    @GET
    @Path("{id}/rename")
    public Response renameForm(UUID id) {
        ManagePages.Subject team = subject(id);
        return Responses.page(ManagePages.Templates.rename(team, new Form().with("name", team.name())));
    }

    @POST
    @Path("{id}/rename")
    public Response rename(UUID id, Form form) {
        try {
            members.renameTeam(id, form.value("name"));
            return Responses.seeOther(path(id));
        } catch (Refusal refusal) {
            return Responses.refused(refusal, ManagePages.Templates.rename(subject(id), form.refused(refusal)));
        }
    }

    @GET
    @Path("{id}/delete")
    public Response deleteForm(UUID id) {
        return Responses.page(Deletion.ask(
                "team",
                subject(id).name(),
                path(id),
                List.of("all its networks", "scenarios", "results", "rosters", "its activity log")));
    }

    @POST
    @Path("{id}/delete")
    public Response delete(UUID id) {
        members.deleteTeam(id);
        return Responses.seeOther("/teams");
    }

    private Response orRefused(UUID id, Form form, Supplier<Response> action) {
        try {
            return action.get();
        } catch (Refusal refusal) {
            return Responses.refused(refusal, page(id, form.refused(refusal), null));
        }
    }

    private TemplateInstance page(UUID id, Form form, @Nullable IssuedLink link) {
        Seat seat = caller.require(id, Role.VIEWER);
        if (!form.fields().contains("currency")) {
            form.with("currency", seat.currency());
        }
        return Templates.show(seat, members.of(id), seat.owner() ? invitations.open(id) : List.of(), form, link);
    }

    private ManagePages.Subject subject(UUID id) {
        return new ManagePages.Subject("team", caller.require(id, Role.OWNER).teamName(), path(id));
    }

    private static String path(UUID id) {
        return "/teams/" + id;
    }
}
