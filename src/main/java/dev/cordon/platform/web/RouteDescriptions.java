package dev.cordon.platform.web;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.Path;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.IndexView;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/**
 * Completes each operation of the API's description from its Java method, with what the scanner does not see: the
 * status of its success, the nullness of its records, and its refusals.
 */
// The lowest priority runs last, when the other filters have added their parameters.
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD, priority = 0)
public class RouteDescriptions implements OASFilter {
    private static final String REFUSAL = "Problem";

    /** By operation id, which {@code application.properties} makes of the class's name and the method's. */
    private final Map<String, Method> routes = new HashMap<>();

    public RouteDescriptions(IndexView index) throws ClassNotFoundException {
        for (AnnotationInstance path : index.getAnnotations(Path.class)) {
            if (path.target().kind() == AnnotationTarget.Kind.CLASS) {
                String name = path.target().asClass().name().toString();
                addRoutes(Class.forName(name, false, RouteDescriptions.class.getClassLoader()));
            }
        }
    }

    private void addRoutes(Class<?> resource) {
        for (Method method : resource.getDeclaredMethods()) {
            if (method.isAnnotationPresent(org.eclipse.microprofile.openapi.annotations.Operation.class)) {
                String id = resource.getSimpleName() + "_" + method.getName();
                Method namesake = routes.put(id, method);
                // The index may list a class twice.
                if (namesake != null && !namesake.equals(method)) {
                    throw new IllegalStateException("Two routes have the operation id " + id + ". Rename one.");
                }
            }
        }
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        RecordNullness nullness = new RecordNullness(api.getComponents().getSchemas());
        for (PathItem path : api.getPaths().getPathItems().values()) {
            path.getOperations().forEach((verb, operation) -> {
                Method route = Objects.requireNonNull(
                        routes.get(operation.getOperationId()),
                        () -> operation.getOperationId() + " needs an @Operation, in a class with a @Path.");
                describeSuccess(operation.getResponses(), route, nullness);
                describeRequest(operation, route, nullness);
                for (int status : RefusalStatuses.of(verb, operation, route)) {
                    operation
                            .getResponses()
                            .addAPIResponse(
                                    String.valueOf(status),
                                    OASFactory.createAPIResponse().ref(REFUSAL + status));
                }
            });
        }
    }

    private static void describeSuccess(APIResponses replies, Method route, RecordNullness nullness) {
        // The scanner guesses one status from the verb and the return type.
        String guessed = replies.getAPIResponses().keySet().iterator().next();
        APIResponse success = replies.getAPIResponse(guessed);
        ResponseStatus status = route.getAnnotation(ResponseStatus.class);
        if (status != null) {
            replies.removeAPIResponse(guessed);
            replies.addAPIResponse(
                    String.valueOf(status.value()),
                    success.description(
                            HttpResponseStatus.valueOf(status.value()).reasonPhrase()));
        }
        describeBody(success.getContent(), route.getAnnotatedReturnType(), nullness);
    }

    private static void describeRequest(Operation operation, Method route, RecordNullness nullness) {
        for (Parameter parameter : route.getParameters()) {
            if (operation.getRequestBody() != null && parameter.getType().isRecord()) {
                describeBody(operation.getRequestBody().getContent(), parameter.getAnnotatedType(), nullness);
            }
        }
    }

    private static void describeBody(@Nullable Content content, AnnotatedType type, RecordNullness nullness) {
        if (content == null) {
            return;
        }
        content.getMediaTypes().forEach((name, media) -> {
            if (media.getSchema() != null) {
                nullness.mark(type, media.getSchema());
            } else if (!name.endsWith("json")) {
                media.setSchema(
                        OASFactory.createSchema().addType(SchemaType.STRING).format("binary"));
            }
        });
    }
}
