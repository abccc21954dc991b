package dev.cordon.format.internal.trips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonParser;
import dev.cordon.format.NetworkData;
import dev.cordon.format.TripData;
import dev.cordon.format.internal.json.JsonCursor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import org.junit.jupiter.api.Test;

class TripDataTest {
    private static final String PAIRS = "a>d 0.1 @2.8 | b>c 7 | d>b 3 @0";
    private static final TripData TABLE = TripUpload.text("from,to,count,fare\nd,b,3,0\na,d,0.1,2.8\nb,c,7,\n")
            .preview()
            .tableOrThrow();

    @Test
    void theStoredFormAndTheDocumentGiveBackEveryPairInOrder() throws IOException {
        ByteArrayOutputStream document = new ByteArrayOutputStream();
        TripDocument.write(TABLE, "Name", document);

        assertThat(TripUpload.pairs(TripCodec.decode(TripCodec.encode(TABLE)))).isEqualTo(PAIRS);
        try (JsonParser parser = JsonCursor.FACTORY.createParser(document.toByteArray())) {
            assertThat(TripUpload.pairs(TripDocument.read(parser))).isEqualTo(PAIRS);
        }
    }

    @Test
    void versionOneOfTheStoredFormStaysReadable() {
        byte[] stored = Base64.getDecoder()
                .decode("AXicY2BgYGFgYGBMBBFJICIZRKQACWYGCGAEYiYQ/z8U2O+cCQKzHGQgChw4oDRbGhjU/2BAAQBWxRLo");

        assertThat(TripUpload.pairs(TripCodec.decode(stored))).isEqualTo(PAIRS);
        assertThatThrownBy(() -> TripCodec.decode(Arrays.copyOf(stored, stored.length - 3)))
                .hasMessageContaining("damaged");
    }

    @Test
    void aLaterVersionOfTheNetworkKeepsThePairsWhosePlacesItHas() {
        NetworkData later =
                TripUpload.network("{\"links\": [{\"from\": \"d\", \"to\": \"c\"}, {\"from\": \"c\", \"to\": \"b\"}]}");
        TripData.Placed placed = TABLE.on(later);

        assertThat(placed.trips().from()).containsExactly(2, 0);
        assertThat(placed.trips().to()).containsExactly(1, 2);
        assertThat(placed.trips().count()).containsExactly(7, 3);
        assertThat(placed.warnings()).singleElement().asString().contains("\"a\"", "0.1 travellers (1%)");
        assertThatThrownBy(() -> TABLE.on(TripUpload.network("{\"links\": [{\"from\": \"a\", \"to\": \"x\"}]}")))
                .hasMessageContaining("No pair is left");
    }
}
