package dev.cordon.access;

import dev.cordon.account.Accounts;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.Secrets;
import dev.cordon.platform.web.Responses;
import dev.cordon.team.Caller;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Inject;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Stands before every route. The API knows its caller by a bearer token alone; pages know theirs by the cookie alone,
 * and change nothing without the CSRF token.
 */
class Gate {
    private static final String BEARER = "Bearer ";

    @Inject
    Accounts accounts;

    @Inject
    Callers callers;

    @Inject
    SessionCookie cookie;

    @Inject
    Caller caller;

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    Optional<Response> identify(ResourceInfo route, UriInfo uri, HttpServerRequest request) {
        boolean open = route.getResourceMethod().isAnnotationPresent(Anonymous.class);
        if (isApi(uri)) {
            if (!open) {
                identifyByToken(request.getHeader("Authorization"));
            }
            return Optional.empty();
        }
        callers.identifyByLogin(cookie.secret());
        return open || caller.signedIn() ? Optional.empty() : Optional.of(askToSignIn(request));
    }

    @WithFormRead
    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    void checkCsrfToken(ResteasyReactiveContainerRequestContext context, UriInfo uri, HttpServerRequest request) {
        if (isApi(uri) || isReading(request)) {
            return;
        }
        String token = request.getHeader("X-CSRF-Token");
        if (token == null) {
            token = String.valueOf(((ResteasyReactiveRequestContext) context.getServerRequestContext())
                    .getFormParameter("csrf-token", true, false));
        }
        if (!Secrets.equal(caller.csrfToken(), token)) {
            throw Refusal.forbidden("This form is from before you last signed in, or from another site. Go back,"
                    + " reload the page and send it again.");
        }
    }

    private void identifyByToken(@Nullable String authorization) {
        if (authorization == null || !authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            throw new Refusal(
                    401,
                    "",
                    "The request has no token. Get one from POST /api/v1/tokens, and send it as"
                            + " \"Authorization: Bearer TOKEN\".");
        }
        callers.identifyByToken(authorization.substring(BEARER.length()).strip());
        if (!caller.signedIn()) {
            throw new Refusal(401, "", "The token is unknown or revoked. Get a new one from POST /api/v1/tokens.");
        }
    }

    private Response askToSignIn(HttpServerRequest request) {
        if (request.getHeader("HX-Request") != null) {
            if (isReading(request)) {
                // Reloading leads to the sign-in form, and from there back to the same view.
                return Response.status(401).header("HX-Refresh", "true").build();
            }
            throw new Refusal(401, "", "Your login has expired. Copy what you typed, reload the page and sign in.");
        }
        if (accounts.none()) {
            return Responses.seeOther("/setup");
        }
        boolean comeBack = isReading(request) && !request.uri().equals("/");
        return Responses.seeOther(comeBack ? "/login?next=" + Responses.encode(request.uri()) : "/login");
    }

    static boolean isApi(UriInfo uri) {
        return uri.getPath().startsWith("/api/");
    }

    static boolean isReading(HttpServerRequest request) {
        return request.method().name().equals("GET") || request.method().name().equals("HEAD");
    }
}
