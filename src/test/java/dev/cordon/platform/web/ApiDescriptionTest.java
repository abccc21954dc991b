package dev.cordon.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.cordon.testing.Api;
import dev.cordon.testing.Users;
import dev.cordon.testing.Users.User;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ApiDescriptionTest {
    private static final String JOB = "/paths/~1api~1v1~1jobs~1{id}/get";

    @Inject
    Users users;

    private ObjectNode file;

    @BeforeEach
    void fetch() {
        file = Api.json(RestAssured.get(Users.address() + "/q/openapi.json").asString());
    }

    /** Swagger's parser knows OpenAPI's rules but is lenient with schemas, so JSON Schema's own schema judges those. */
    private static List<String> faults(JsonNode file) {
        ParseOptions offline = new ParseOptions();
        offline.setResolve(false);
        List<String> faults = new ArrayList<>(new OpenAPIV3Parser()
                .readContents(file.toString(), null, offline)
                .getMessages());
        // The library carries this schema in its jar.
        Schema dialect = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));
        Stream.concat(file.at("/components/schemas").valueStream(), file.findValues("schema").stream())
                .distinct()
                .forEach(schema -> dialect.validate(schema).forEach(fault -> faults.add(fault.toString())));
        file.findValuesAsText("$ref").stream()
                .filter(reference -> file.at(reference.substring(1)).isMissingNode())
                .forEach(reference -> faults.add(reference + " leads nowhere"));
        return faults;
    }

    @Test
    void theServedFileIsValid() {
        assertThat(faults(file)).isEmpty();
    }

    @Test
    void theValidationFindsFaults() {
        file.withObject(JOB + "/responses/200").remove("description");
        file.withObject(JOB).remove("parameters");
        file.withObject(JOB + "/responses/404").put("$ref", "#/components/responses/Gone");
        file.withObject("/components/schemas/JobSummary/properties/name").put("type", "text");

        assertThat(String.join("\n", faults(file)))
                .contains("description is missing", "Declared path parameter id", "Gone leads nowhere", "/type");
    }

    @Test
    void theYamlSaysWhatTheJsonSays() throws IOException {
        byte[] yaml = RestAssured.get(Users.address() + "/q/openapi").asByteArray();

        assertThat(new YAMLMapper().readTree(yaml).equals(file)).isTrue();
    }

    @Test
    void everyBodyHasASchemaOfItsOwn() {
        assertThat(file.findValues("content"))
                .isNotEmpty()
                .allSatisfy(content -> assertThat(content).isNotEmpty().allMatch(media -> media.has("schema")));
        assertThat(file.at("/components/schemas").fieldNames()).toIterable().doesNotContain("JsonNode", "ObjectNode");
    }

    @Test
    void aRecordsNullnessIsThatOfItsSchema() {
        JsonNode job = file.at("/components/schemas/JobSummary");

        assertThat(job.get("required"))
                .map(JsonNode::asText)
                .contains("id", "progress")
                .doesNotContain("gap", "result");
        assertThat(job.at("/properties/progress/type").asText()).isEqualTo("number");
        assertThat(job.at("/properties/gap/type")).map(JsonNode::asText).containsExactly("number", "null");
        assertThat(job.at("/properties/result/anyOf/1/type").asText()).isEqualTo("null");
    }

    /** {@link Api} holds each of these replies against the file. */
    @Test
    void theRepliesThatNoOtherTestAsksForAreAsDescribed() {
        User user = users.create();
        Api api = user.api();
        users.sql("update account set administrator = true where email = ?1", user.email());
        ObjectNode change = Api.json("{}").put("current", Users.PASSWORD).put("password", "another long password");

        assertThat(api.all("/accounts?q=" + user.email())).hasSize(1);
        assertThat(api.send("PUT", "/accounts/me/password", change).statusCode())
                .isEqualTo(204);
        assertThat(Api.problem(api.request().accept("image/png").get("/teams"), 406))
                .contains("Accept");
    }

    @Test
    void aLaterReleaseMayAddFields() {
        assertThat(file.findValuesAsText("additionalProperties")).doesNotContain("false");
    }
}
