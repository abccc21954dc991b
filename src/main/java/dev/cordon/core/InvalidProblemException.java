package dev.cordon.core;

/** A problem that cannot be posed. The message is for users: it names the place, the cause and the fix. */
public final class InvalidProblemException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InvalidProblemException(String message) {
        super(message);
    }
}
