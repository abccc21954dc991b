package dev.cordon.testing;

import java.util.function.Supplier;

/** One call of the API with its reply. The path is whole, and has no query. */
public record Exchange(String method, String path, Body request, int status, Body reply) {

    /** A body whose text is asked for only if it is JSON, so that a download can still be read as a stream. */
    public record Body(String contentType, Supplier<String> text) {
        public static final Body NONE = of("", "");

        public static Body of(String contentType, String text) {
            return new Body(contentType, () -> text);
        }

        String mediaType() {
            return contentType == null ? "" : withoutParameters(contentType);
        }
    }

    static String withoutParameters(String contentType) {
        return contentType.split(";", 2)[0].strip();
    }
}
