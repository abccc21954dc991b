package dev.cordon.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.testing.Fixture;
import dev.cordon.testing.PackagedApp;
import dev.cordon.testing.Postgres;
import dev.cordon.testing.Programs;
import dev.cordon.testing.Sql;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeBackupIT {
    /** Larger than the commands' heap once COPY has doubled it. Above 512, it is too large for PostgreSQL's rows too. */
    private static final int MEGABYTES = Integer.getInteger("cordon.test.megabytes", 40);

    private static final String CONTENTS = """
            select (select string_agg(md5(data), '' order by id) from network_data)
                || (select string_agg(md5(definition), '' order by id) from scenario)""";

    @TempDir
    Path folder;

    private void command(Sql database, String... arguments) throws IOException {
        List<String> command = Programs.with(Programs.cordon(PackagedApp.JAR, "-Xmx80m"), arguments);
        Programs.onlyLine(PackagedApp.launch(command, folder, database.variables()), 0);
    }

    @Test
    void valuesOfAnySizeAreSavedAndRestoredInLittleMemory() throws Exception {
        try (Postgres postgres = Postgres.bundled(folder)) {
            Sql original = postgres.create("original");
            command(original, "restore", Fixture.all().get(0).backup().toString());
            // Neither pattern divides a part, so parts in the wrong order would show.
            original.run(
                    "update network_data set data = convert_to(repeat('abcdefg', %d), 'UTF8')"
                            + " where id = (select id from network_data limit 1)",
                    (MEGABYTES << 20) / 7);
            original.run(
                    "update scenario set definition = repeat(chr(20013) || 'a\\', 2000000) where id = (select id from scenario limit 1)");

            command(original, "backup", "large.zip");
            Sql restored = postgres.create("restored");
            command(restored, "restore", "large.zip");

            assertThat(restored.run(CONTENTS)).isNotNull().isEqualTo(original.run(CONTENTS));
        }
    }
}
