package dev.cordon.team;

import dev.cordon.account.Account;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.Secrets;
import dev.cordon.platform.text.Wording;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who is making this request, and in which teams. It is read afresh for each request, so a change of role holds at once.
 * Templates reach it as {@code inject:caller}.
 */
@Named
@RequestScoped
public class Caller {
    private @Nullable Account account;
    private List<Seat> seats = List.of();
    private @Nullable UUID chosenTeam;
    private String csrfToken = "";

    /** Acts as this account for the rest of the request. */
    public void become(Account who, List<Seat> itsSeats, @Nullable UUID team) {
        account = who;
        seats = itsSeats;
        chosenTeam = team;
    }

    public boolean signedIn() {
        return account != null;
    }

    public Account account() {
        if (account == null) {
            throw new Refusal(401, "", "You are not signed in. Sign in and try again.");
        }
        return account;
    }

    public String email() {
        return account().email;
    }

    public List<Seat> seats() {
        return seats;
    }

    public List<UUID> teamIds() {
        return seats.stream().map(Seat::teamId).toList();
    }

    /** The team that the pages show, and that gets whatever is created without naming one. */
    public Seat team() {
        return seat(chosenTeam)
                .or(() -> seat(account().homeTeamId))
                .or(() -> seats.stream().findFirst())
                .orElseThrow(() -> Refusal.forbidden("You are in no team. Create one, or ask for an invitation."));
    }

    /** Whether the caller may change things in the team that the pages show. */
    public boolean canEdit() {
        return !seats.isEmpty() && team().role().includes(Role.EDITOR);
    }

    public boolean canEditIn(UUID teamId) {
        return seat(teamId).filter(seat -> seat.role().includes(Role.EDITOR)).isPresent();
    }

    /** The caller's seat in the named team, or in {@link #team()}, provided that it carries the role. */
    public Seat require(@Nullable UUID teamId, Role role) {
        Seat seat = teamId == null ? team() : seat(teamId).orElseThrow(() -> Refusal.notFound("team"));
        if (!seat.role().includes(role)) {
            throw Refusal.forbidden("Your role in \"%s\" is %s, and this needs %s. Ask one of the team's owners."
                    .formatted(seat.teamName(), Wording.word(seat.role()), Wording.word(role)));
        }
        return seat;
    }

    private Optional<Seat> seat(@Nullable UUID teamId) {
        for (Seat seat : seats) {
            if (seat.teamId().equals(teamId)) {
                return Optional.of(seat);
            }
        }
        return Optional.empty();
    }

    /** What this browser's forms must send back. */
    public String csrfToken() {
        return csrfToken;
    }

    /** A new key for a form, by which the server knows it when it is sent twice. */
    public String formKey() {
        return Secrets.random();
    }

    public void expectCsrfToken(String token) {
        csrfToken = token;
    }
}
