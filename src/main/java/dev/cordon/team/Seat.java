package dev.cordon.team;

import java.util.UUID;

/** A team as one of its members sees it. */
public record Seat(UUID teamId, String teamName, Role role) {

    public boolean owner() {
        return role == Role.OWNER;
    }
}
