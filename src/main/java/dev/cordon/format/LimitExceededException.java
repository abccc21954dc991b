package dev.cordon.format;

/** A file or a network that is larger than {@link Limits} allows. */
public final class LimitExceededException extends FormatException {
    private static final long serialVersionUID = 1;

    public LimitExceededException(String message) {
        super(message);
    }

    private LimitExceededException(String message, boolean placed) {
        super(message, placed);
    }

    @Override
    FormatException withMessage(String placedMessage) {
        return new LimitExceededException(placedMessage, true);
    }
}
