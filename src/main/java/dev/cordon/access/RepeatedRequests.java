package dev.cordon.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cordon.access.RequestKeys.Reply;
import dev.cordon.core.Cancellation;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.Secrets;
import dev.cordon.platform.text.JsonText;
import dev.cordon.team.Caller;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Inject;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestInputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Makes a request count once, however often it is sent: a form by the {@code form-key} that its page gave it, and a call
 * of the API by its {@code Idempotency-Key}. A repeat waits for the first and gets the same reply. A request that failed
 * leaves no trace, so it can be sent again. A form whose fields have changed is a new request.
 */
class RepeatedRequests {
    static final String HEADER = "Idempotency-Key";

    private static final Logger LOG = Logger.getLogger(RepeatedRequests.class);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);
    private static final Duration PAUSE = Duration.ofMillis(50);
    private static final int LARGEST_REPLY = 2 << 20;

    /** A request with a key, whose body is hashed as it is read. */
    private static final class Keyed extends DigestInputStream {
        private final String key;

        Keyed(String key, HttpServerRequest request, InputStream body) {
            super(body, Secrets.sha256());
            this.key = key;
            digest.update((request.method() + " " + request.uri() + "\n").getBytes(UTF_8));
        }

        /** Reads what is left of the body. */
        String hash() {
            try {
                transferTo(OutputStream.nullOutputStream());
                return HexFormat.of().formatHex(digest.digest());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }

        @Override
        public void close() {}
    }

    @Inject
    RequestKeys keys;

    @Inject
    SessionCookie cookie;

    @Inject
    Caller caller;

    @Inject
    ObjectMapper json;

    @WithFormRead
    @ServerRequestFilter(priority = Priorities.USER)
    Optional<Response> answerRepeat(ResteasyReactiveContainerRequestContext context, HttpServerRequest request) {
        boolean api = Gate.isApi(context.getUriInfo());
        String key = !caller.signedIn() || Gate.isReading(request) ? null : api ? apiKey(request) : formKey(request);
        if (key == null) {
            return Optional.empty();
        }
        Keyed keyed = new Keyed(key, request, api ? context.getEntityStream() : InputStream.nullInputStream());
        // Replaces the framework's handler, which drops a request whose client has gone before its reply can be kept.
        request.response().closeHandler(closed -> {});
        Cancellation.checkpoint();
        Instant deadline = Instant.now().plus(LONGEST_WAIT);
        while (!keys.claim(key)) {
            Optional<Reply> first = keys.reply(key);
            if (first.isPresent()) {
                return Optional.of(replay(first.get(), keyed.hash()));
            } else if (Instant.now().isAfter(deadline)) {
                throw Refusal.conflict(
                        "This was sent before, and is still being handled or was interrupted. Look whether it"
                                + " was saved. If not, send it again "
                                + (api ? "with a new key." : "from a reloaded page."));
            }
            Cancellation.checkpoint();
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        context.setProperty(HEADER, keyed);
        if (api) {
            context.setEntityStream(keyed);
        }
        return Optional.empty();
    }

    private static @Nullable String apiKey(HttpServerRequest request) {
        String key = request.getHeader(HEADER);
        if (key != null && (key.isBlank() || key.length() > 255)) {
            throw new Refusal(
                    400, HEADER, "The Idempotency-Key is empty or too long. Send 1 to 255 characters, such as a UUID.");
        }
        return key == null ? null : request.getHeader("Authorization") + "\n" + key;
    }

    /** What htmx sends are previews and samples, each of which is meant anew. */
    private @Nullable String formKey(HttpServerRequest request) {
        FormData form = CurrentRequestManager.get().getFormData();
        if (form == null || !form.contains("form-key") || request.getHeader("HX-Request") != null) {
            return null;
        }
        List<String> content = new ArrayList<>(List.of(cookie.secret(), request.uri()));
        for (String name : form) {
            for (FormValue value : form.get(name)) {
                content.add(name + "="
                        + (value.isFileItem()
                                ? value.getFileName() + "/"
                                        + value.getFileItem().getFile().toFile().length()
                                : value.getValue()));
            }
        }
        return JsonText.write(content);
    }

    private static Response replay(Reply first, String request) {
        if (!first.request().equals(request)) {
            throw Refusal.invalid(
                    HEADER,
                    "This Idempotency-Key was used for a different request. Give each request a key of its own.");
        } else if (first.body() == null) {
            throw Refusal.conflict("This was sent before and has been carried out. Its answer was too large to keep.");
        }
        return Response.status(first.status())
                .header("Location", first.location())
                .header("Idempotent-Replayed", "true")
                .type(first.type())
                .entity(first.body().isEmpty() ? null : first.body())
                .build();
    }

    /** The work is done by now, so a failure here must not change the reply. */
    @ServerResponseFilter(priority = Priorities.USER + 1)
    void keepReply(ResteasyReactiveContainerRequestContext context, ContainerResponseContext response) {
        if (!(context.getProperty(HEADER) instanceof Keyed keyed)) {
            return;
        }
        context.removeProperty(HEADER);
        try {
            if (response.getStatus() >= 400) {
                keys.release(keyed.key);
                return;
            }
            String body = text(response.getEntity());
            String type = body.isEmpty() ? null : Objects.toString(response.getMediaType(), MediaType.APPLICATION_JSON);
            keys.store(
                    keyed.key,
                    new Reply(
                            keyed.hash(),
                            response.getStatus(),
                            response.getHeaderString("Location"),
                            type,
                            body.length() > LARGEST_REPLY ? null : body));
        } catch (JsonProcessingException | RuntimeException failure) {
            LOG.warn("A reply was not kept for a repeat of its request", failure);
        }
    }

    private String text(@Nullable Object entity) throws JsonProcessingException {
        return entity == null || entity instanceof String
                ? Objects.toString(entity, "")
                : json.writeValueAsString(entity);
    }
}
