package dev.cordon.team;

import dev.cordon.platform.paging.Items;
import dev.cordon.platform.text.JsonText;
import dev.cordon.platform.text.Wording;
import dev.cordon.platform.web.AlsoRefuses;
import dev.cordon.platform.web.IssuedLink;
import dev.cordon.platform.web.ListParameters;
import dev.cordon.platform.web.RenameRequest;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/teams")
@Tag(name = "Teams", description = "A role is `viewer`, `editor` or `owner`.")
class TeamApi {

    record TeamSummary(UUID id, String name, String currency, String role) {
        static TeamSummary of(Seat seat) {
            return new TeamSummary(seat.teamId(), seat.teamName(), seat.currency(), Wording.word(seat.role()));
        }
    }

    record MemberSummary(UUID account, String email, String role, Instant since) {
        static MemberSummary of(TeamMembers.Member member) {
            return new MemberSummary(member.account(), member.email(), Wording.word(member.role()), member.since());
        }
    }

    record CurrencyRequest(@Nullable String currency) {}

    record RoleRequest(@Schema(required = true) @Nullable String role) {}

    record InvitationRequest(
            @Schema(required = true) @Nullable String role,
            @Nullable Long days) {}

    record InvitationSummary(UUID id, String role, String author, Instant expiresAt) {}

    record JoinRequest(@Schema(required = true) @Nullable String url) {}

    record ActivityItem(Instant at, String actor, String action, String kind, UUID subject, String name) {}

    @Inject
    TeamMembers members;

    @Inject
    Invitations invitations;

    @Inject
    ActivityLog log;

    @Inject
    Caller caller;

    @GET
    @Operation(summary = "List the caller's teams")
    public Items<TeamSummary> list(@BeanParam ListParameters list) {
        return Items.of(caller.seats(), list.slice()).map(TeamSummary::of);
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Create a team, owned by the caller")
    public TeamSummary create(@Nullable RenameRequest request) {
        return TeamSummary.of(members.createTeam(JsonText.required(request).name()));
    }

    @POST
    @Path("join")
    @Operation(summary = "Join a team by an invitation's URL")
    public TeamSummary join(@Nullable JoinRequest request) {
        String url = String.valueOf(JsonText.required(request).url());
        return TeamSummary.of(invitations.accept(url.substring(url.lastIndexOf('/') + 1), caller.account()));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A team, with the caller's role in it")
    public TeamSummary get(UUID id) {
        return TeamSummary.of(caller.require(id, Role.VIEWER));
    }

    @PATCH
    @Path("{id}")
    @Operation(summary = "Rename a team")
    public TeamSummary rename(UUID id, @Nullable RenameRequest request) {
        return TeamSummary.of(members.renameTeam(id, JsonText.required(request).name()));
    }

    @PUT
    @Path("{id}/currency")
    @Operation(summary = "Set the sign or code of the currency that the pages give new scenarios")
    public TeamSummary setCurrency(UUID id, @Nullable CurrencyRequest request) {
        return TeamSummary.of(members.setCurrency(id, JsonText.required(request).currency()));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete a team with everything that it has")
    public void delete(UUID id) {
        members.deleteTeam(id);
    }

    @GET
    @Path("{id}/members")
    @Operation(summary = "List a team's members")
    public Items<MemberSummary> members(UUID id, @BeanParam ListParameters list) {
        return Items.of(members.of(id), list.slice()).map(MemberSummary::of);
    }

    @PATCH
    @Path("{id}/members/{account}")
    @Operation(summary = "Change a member's role; 409 for the last owner")
    public MemberSummary changeRole(UUID id, UUID account, @Nullable RoleRequest request) {
        caller.require(id, Role.OWNER);
        return MemberSummary.of(members.changeRole(
                id, account, Role.named(JsonText.required(request).role())));
    }

    @DELETE
    @Path("{id}/members/{account}")
    @Operation(summary = "Remove a member, or leave; 409 for the last owner")
    public void remove(UUID id, UUID account) {
        members.remove(id, account);
    }

    @POST
    @Path("{id}/invitations")
    @ResponseStatus(201)
    @Operation(summary = "Make a single-use link into the team, which lasts 7 days unless `days` is given")
    public IssuedLink invite(UUID id, @Nullable InvitationRequest request, UriInfo uri) {
        caller.require(id, Role.OWNER);
        InvitationRequest wanted = JsonText.required(request);
        return invitations.issue(id, Role.named(wanted.role()), wanted.days()).absolute(uri);
    }

    @GET
    @Path("{id}/invitations")
    @Operation(summary = "List the invitations that can still be used")
    @AlsoRefuses(403)
    public Items<InvitationSummary> invitations(UUID id, @BeanParam ListParameters list) {
        return Items.of(invitations.open(id), list.slice())
                .map(open -> new InvitationSummary(open.id, Wording.word(open.role), open.author, open.expiresAt));
    }

    @DELETE
    @Path("{id}/invitations/{invitation}")
    @Operation(summary = "Revoke an invitation")
    public void revoke(UUID id, UUID invitation) {
        invitations.revoke(id, invitation);
    }

    @GET
    @Path("{id}/activity")
    @Operation(summary = "Who changed, ran, drew, shared and downloaded what, newest first")
    public Items<ActivityItem> activity(UUID id, @RestQuery @Nullable String q, @BeanParam ListParameters list) {
        return log.list(Search.of(id, q, list.slice()))
                .map(line -> new ActivityItem(
                        line.createdAt, line.actor, line.action, line.subjectKind, line.subjectId, line.subjectName));
    }
}
