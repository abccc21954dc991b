package dev.cordon.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cordon.testing.Exchange.Body;
import io.restassured.RestAssured;
import io.restassured.filter.Filter;
import io.restassured.filter.FilterContext;
import io.restassured.response.Response;
import io.restassured.specification.FilterableRequestSpecification;
import io.restassured.specification.FilterableResponseSpecification;
import java.net.URI;
import java.util.List;

/** Fails the test whose call through {@link Api} departs from the OpenAPI file that the application serves. */
final class ContractCheck implements Filter {
    private static ApiContract served;

    /** Only a {@code @QuarkusTest} tells REST Assured its port. Packaged releases and benchmarks go unchecked. */
    static boolean covers(String address) {
        return URI.create(address).getPort() == RestAssured.port;
    }

    static void hold(Exchange exchange) {
        if (!exchange.path().startsWith("/api/v1/")) {
            return;
        }
        List<String> misfits = served().misfits(exchange);
        if (!misfits.isEmpty()) {
            throw new AssertionError("%s %s answered %d, which departs from /q/openapi:%n  %s"
                    .formatted(
                            exchange.method(),
                            exchange.path(),
                            exchange.status(),
                            String.join("\n  ", misfits.stream().limit(10).toList())));
        }
    }

    private static synchronized ApiContract served() {
        if (served == null) {
            served = new ApiContract(Api.body(RestAssured.get(Users.address() + "/q/openapi.json"), 200));
        }
        return served;
    }

    @Override
    public Response filter(
            FilterableRequestSpecification request, FilterableResponseSpecification expected, FilterContext context) {
        Response reply = context.next(request, expected);
        hold(new Exchange(
                request.getMethod(),
                URI.create(request.getURI()).getRawPath(),
                new Body(request.getContentType(), () -> text(request.getBody(), request.getContentType())),
                reply.statusCode(),
                new Body(reply.contentType(), () -> new String(reply.asByteArray(), UTF_8))));
        return reply;
    }

    /** Null for a file or a stream, which is not read. */
    private static String text(Object body, String contentType) {
        if (body instanceof byte[] bytes && String.valueOf(contentType).contains("json")) {
            return new String(bytes, UTF_8);
        }
        return body == null ? "" : body instanceof String text ? text : null;
    }
}
