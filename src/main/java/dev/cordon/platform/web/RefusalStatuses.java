package dev.cordon.platform.web;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem.HttpMethod;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** The statuses with which {@link ErrorResponses} may answer a route, told from the route's shape. */
final class RefusalStatuses {
    private static final Set<String> PAGING = Set.of("offset", "limit");

    private RefusalStatuses() {}

    static Set<Integer> of(HttpMethod verb, Operation operation, Method route) {
        // Even a route that reads may find the disk full, since downloads are logged and drafted there.
        Set<Integer> statuses = new TreeSet<>(List.of(401, 406, 500, 503, 507));
        if (verb != HttpMethod.GET) {
            // An Idempotency-Key alone can cause a 400, a 409 or a 422.
            statuses.addAll(List.of(400, 403, 404, 409, 422));
        }
        if (operation.getRequestBody() != null) {
            statuses.addAll(List.of(413, 415));
        }
        if (operation.getResponses().hasAPIResponse("202")) {
            // The queue of jobs has a limit.
            statuses.add(429);
        }
        for (Parameter parameter : Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
            if (parameter.getIn() == Parameter.In.PATH) {
                statuses.add(404);
            } else {
                statuses.addAll(PAGING.contains(parameter.getName()) ? List.of(400) : List.of(400, 404, 422));
            }
        }
        AlsoRefuses own = route.getAnnotation(AlsoRefuses.class);
        if (own != null) {
            IntStream.of(own.value()).forEach(statuses::add);
        }
        return statuses;
    }
}
