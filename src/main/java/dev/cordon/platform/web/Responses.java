package dev.cordon.platform.web;

import dev.cordon.platform.Refusal;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** The answers that pages and routes give again and again. */
public final class Responses {
    public static final String HTML = "text/html;charset=UTF-8";

    /** In bytes. File systems take 255, of which the extension and a browser's additions need some. */
    private static final int LONGEST_NAME = 200;

    private Responses() {}

    public static Response page(TemplateInstance page) {
        return Response.ok(page.render(), HTML).build();
    }

    /** A form shown again, with what was typed and what is wrong with it. */
    public static Response refused(Refusal refusal, TemplateInstance page) {
        return Response.status(refusal.status())
                .type(HTML)
                .entity(page.render())
                .build();
    }

    /** A 303 to a path on this server. The address stays relative, so that it holds behind any proxy. */
    public static Response seeOther(String path) {
        return Response.status(303).header("Location", path).build();
    }

    public static Response created(String path, Object body) {
        return Response.status(201).header("Location", path).entity(body).build();
    }

    /** A file to save, named after a user's text whatever that holds. */
    public static Response download(Object body, String type, String name, String extension) {
        String file =
                cut(name.replaceAll("[\\p{Cntrl}\\p{Cf}/\\\\:*?\"<>|]+", "_")).strip() + "." + extension;
        return Response.ok(body, type)
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"%s\"; filename*=UTF-8''%s"
                                .formatted(file.replaceAll("[^A-Za-z0-9 ._-]", "_"), encode(file)))
                .build();
    }

    /** The start of a name, in whole characters. */
    private static String cut(String name) {
        CharBuffer characters = CharBuffer.wrap(name);
        StandardCharsets.UTF_8
                .newEncoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .encode(characters, ByteBuffer.allocate(LONGEST_NAME), true);
        return name.substring(0, characters.position());
    }

    /** Text as one value of a URL. */
    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
