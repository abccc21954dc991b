package dev.cordon.platform;

import org.jspecify.annotations.Nullable;

/** Why Cordon or one of its commands cannot run. The message is all that the administrator sees: cause, then fix. */
public final class Obstacle extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Obstacle(String message) {
        this(message, null);
    }

    Obstacle(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
