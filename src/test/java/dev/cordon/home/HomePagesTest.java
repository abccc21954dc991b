package dev.cordon.home;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.testing.Api;
import dev.cordon.testing.EndlessJob;
import dev.cordon.testing.Users;
import dev.cordon.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HomePagesTest {
    @Inject
    Users users;

    @Test
    void listsAJobOnlyUntilItEnds() {
        Users.User user = users.create();
        Api api = user.api();
        Visitor visitor = Visitor.signIn(user);
        String ended = api.submit(api.scenario(api.network(Api.NETWORK), Api.GAME));
        api.finished(ended);
        String endless = EndlessJob.submit(api);
        try {
            assertThat(visitor.get("/").asString())
                    .contains("Running now", "/jobs/" + endless)
                    .doesNotContain("/jobs/" + ended);
        } finally {
            api.post("/jobs/" + endless + "/cancel", "", 200);
        }
        assertThat(visitor.get("/").asString()).doesNotContain("Running now");
    }
}
