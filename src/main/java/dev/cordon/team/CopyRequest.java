package dev.cordon.team;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where a copy goes and what it is called. By default it lies beside the original. */
public record CopyRequest(@Nullable UUID team, @Nullable String name) {

    public static CopyRequest orDefault(@Nullable CopyRequest request) {
        return request == null ? new CopyRequest(null, null) : request;
    }
}
