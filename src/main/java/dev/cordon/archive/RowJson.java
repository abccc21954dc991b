package dev.cordon.archive;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.std.UUIDDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.cordon.planning.report.Documents;
import dev.cordon.team.Owned;
import java.io.IOException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Entities as JSON, and the new ids that they get on their way in.
 *
 * <p>Every id is combined, by exclusive or, with the old and the new id of the team. References thus stay right without
 * a table of ids. As nobody knows the new team's id beforehand, no archive can refer to a row that exists.
 */
final class RowJson {
    static final ObjectMapper WRITER =
            Documents.mapper().addMixIn(Owned.class, Fields.class).build();

    @JsonAutoDetect(
            fieldVisibility = Visibility.ANY,
            getterVisibility = Visibility.NONE,
            isGetterVisibility = Visibility.NONE,
            setterVisibility = Visibility.NONE)
    @JsonIgnoreProperties("teamId")
    private interface Fields {}

    private final UUID team;
    private final UUID mask;
    private final ObjectMapper reader;

    RowJson(UUID oldTeam, UUID newTeam) {
        this.team = newTeam;
        this.mask = xor(oldTeam, newTeam);
        this.reader = Documents.mapper()
                .addMixIn(Owned.class, Fields.class)
                .addModule(new SimpleModule().addDeserializer(UUID.class, new NewIds(mask)))
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .build();
    }

    /** The row, with new ids and in the new team. */
    Owned read(byte[] line, ArchiveTable table) throws IOException {
        Owned row = reader.readValue(line, table.entity());
        if (row == null) {
            throw new IllegalArgumentException("The row is null.");
        }
        row.teamId = team;
        return row;
    }

    /** The id that a row has in the archive. */
    UUID oldId(Owned row) {
        return xor(row.id, mask);
    }

    private static UUID xor(UUID one, UUID other) {
        return new UUID(
                one.getMostSignificantBits() ^ other.getMostSignificantBits(),
                one.getLeastSignificantBits() ^ other.getLeastSignificantBits());
    }

    private static final class NewIds extends UUIDDeserializer {
        private static final long serialVersionUID = 1;

        private final UUID mask;

        NewIds(UUID mask) {
            this.mask = mask;
        }

        @Override
        public @Nullable UUID deserialize(JsonParser json, DeserializationContext context) throws IOException {
            UUID old = super.deserialize(json, context);
            return old == null ? null : xor(old, mask);
        }
    }
}
