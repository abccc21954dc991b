package dev.cordon.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.testing.Exchange.Body;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.builder.ResponseBuilder;
import io.restassured.filter.Filter;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The check that every other test relies on can fail. */
@QuarkusTest
class ApiContractTest {
    private static final String JSON = "application/json";

    @Inject
    Users users;

    private ApiContract contract;
    private Api api;
    private ObjectNode team;

    @BeforeEach
    void fetch() {
        contract = new ApiContract(Api.body(RestAssured.get(Users.address() + "/q/openapi.json"), 200));
        api = users.create().api();
        team = Api.json(api.post("/teams", "{\"name\": \"North\"}", 201));
    }

    private List<String> misfits(String request, int status, String type, Object reply) {
        return contract.misfits(
                new Exchange("POST", "/api/v1/teams", Body.of(JSON, request), status, Body.of(type, reply.toString())));
    }

    private String misfit(Object reply) {
        return String.join("\n", misfits("{}", 201, JSON, reply));
    }

    @Test
    void aStatusAMediaTypeAndAnOperationMustBeDeclared() {
        assertThat(misfits("{}", 201, JSON, team)).isEmpty();
        assertThat(misfits("{}", 200, JSON, team)).containsExactly("the status is not declared");
        assertThat(misfits("{}", 422, JSON, team))
                .containsExactly("reply: the media type \"application/json\" is not declared");
        assertThat(contract.misfits(new Exchange("GET", "/api/v1/ships", Body.NONE, 200, Body.NONE)))
                .containsExactly("the operation is not declared");
    }

    @Test
    void aReplyMustFitItsSchemaAndHaveNoOtherField() {
        assertThat(misfit(team.deepCopy().put("motto", "Onward"))).contains("motto");
        assertThat(misfit(team.deepCopy().putNull("name"))).contains("/name");
        assertThat(misfit(team.deepCopy().put("id", "7"))).contains("/id");
        assertThat(misfit(team.deepCopy().without("role"))).contains("role");
        assertThat(misfit("{")).contains("not JSON");
    }

    @Test
    void aRequestThatSucceededMustFitItsSchema() {
        assertThat(misfits("{\"name\": []}", 201, JSON, team))
                .singleElement()
                .asString()
                .startsWith("request: /name");
        assertThat(misfits("", 201, JSON, team)).containsExactly("request: the body is required");
    }

    @Test
    void aMisfitFailsTheCallThroughRestAssured() {
        Filter teapot = (request, expected, context) -> new ResponseBuilder()
                .clone(context.next(request, expected))
                .setStatusCode(418)
                .build();

        assertThatThrownBy(() -> api.request().filter(teapot).get("/teams"))
                .hasMessageContainingAll("GET /api/v1/teams answered 418", "the status is not declared");
    }

    /** Jackson takes a number for a text, which the file does not promise. */
    @Test
    void aMisfitFailsTheCallThroughTheJdksClient() {
        assertThatThrownBy(() -> api.post("/teams", "{\"name\": 7}", 201))
                .hasMessageContainingAll("POST /api/v1/teams answered 201", "request: /name");
    }

    @Test
    void anotherProcessIsNotChecked() {
        assertThat(ContractCheck.covers(Users.address())).isTrue();
        assertThat(ContractCheck.covers("http://127.0.0.1:" + (RestAssured.port + 1)))
                .isFalse();
    }
}
