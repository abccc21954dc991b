package dev.cordon.platform.web;

import dev.cordon.core.Cancellation;
import io.quarkus.arc.Arc;
import jakarta.ws.rs.Priorities;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;

/** Makes a request's computations stop once its client has gone. */
class ClientConnection {
    /** The monitor looks the request up anew each time, so it may stay on a thread that goes on to other work. */
    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    void watch() {
        Cancellation.watch(ClientConnection::isClosed);
    }

    private static boolean isClosed() {
        ResteasyReactiveRequestContext request =
                Arc.container().requestContext().isActive() ? CurrentRequestManager.get() : null;
        return request != null && request.serverResponse().closed();
    }
}
