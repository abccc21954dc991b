package dev.cordon.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.testing.Api;
import dev.cordon.testing.PackagedApp;
import dev.cordon.testing.Visitor;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FirstAccountIT {

    @Test
    void aVisitorFromElsewhereNeedsThePrintedCode(@TempDir Path folder) throws IOException {
        try (PackagedApp app = PackagedApp.start(folder, Map.of())) {
            Visitor visitor = new Visitor(app.address());
            assertThat(visitor.get("/").header("Location")).isEqualTo("/setup");
            assertThat(visitor.get("/setup").asString()).doesNotContain("Setup code");

            Response refused = setUpThroughProxy(visitor, "");
            assertThat(refused.statusCode()).isEqualTo(403);
            assertThat(refused.asString()).contains("The code is wrong", PackagedApp.EMAIL);

            String code = app.output().replaceAll("(?s).*the code (\\w+).*", "$1");
            assertThat(setUpThroughProxy(visitor, code).statusCode()).isEqualTo(303);
            Api api = app.api();
            assertThat(api.get("/networks/" + api.network(Api.NETWORK))
                            .get("linkCount")
                            .asInt())
                    .isEqualTo(4);
        }
    }

    private static Response setUpThroughProxy(Visitor visitor, String code) {
        return visitor.request()
                .header("X-Forwarded-For", "192.0.2.1")
                .formParams(Map.of(
                        "csrf-token",
                        visitor.csrfToken(),
                        "code",
                        code,
                        "email",
                        PackagedApp.EMAIL,
                        "password",
                        PackagedApp.PASSWORD))
                .post("/setup");
    }
}
