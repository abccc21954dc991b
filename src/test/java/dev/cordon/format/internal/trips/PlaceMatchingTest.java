package dev.cordon.format.internal.trips;

import static dev.cordon.format.internal.trips.TripUpload.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.format.NetworkBuilder;
import dev.cordon.format.NetworkData;
import dev.cordon.format.TripPreview;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlaceMatchingTest {
    private static final String CODED = "from,to,count\nAR,BP,30\nDS,AR,10\n";

    @Test
    void aPlaceThatMatchesNothingIsListedWithItsShareAndASuggestionUntilTheUserMatchesIt() {
        TripUpload upload = text("from,to,count\nAlder Road,Birch Park,90\nDok Street,Alder Road,10\n");

        assertThat(upload.pairs()).isEqualTo("a>b 90");
        assertThat(upload.warnings())
                .contains("\"Dok Street\" in row 3, with 10 travellers (10%), perhaps \"Dock Street\"");
        assertThat(upload.preview().unmatched())
                .containsExactly(new TripPreview.Unmatched("Dok Street", 10, 0.1, "", List.of("d")));
        assertThat(upload.with("place.Dok Street", "dock street").cleanPairs()).isEqualTo("a>b 90 | d>a 10");
    }

    @Test
    void aTableForAnotherNetworkIsRefusedUnlessTheUserInsists() {
        TripUpload upload = text("from,to,count\na,b,1\nx,y,9\n");

        assertThat(upload.refusal()).contains("2 places match no node", "\"x\" in row 3", "(90%)", "another network");
        assertThat(upload.with("unmatched", "skip").pairs()).isEqualTo("a>b 1");
        assertThat(text(CODED).refusal()).contains("\"AR\" in row 2", "perhaps \"Alder Road\"");
    }

    @Test
    void aTableOfCodesIsFoundByWhatItsColumnsHold() {
        for (String codes : List.of(
                "code,stop_id\nAR,a\nBP,b\nDS,d\n",
                "Station;Opened;Short\nAlder Road;1901;AR\nBirch Park;1950;BP\nDock Street;1972;DS\n",
                "AR,a\nBP,b\nDS,d\n")) {
            assertThat(new TripUpload()
                            .and("key.csv", codes)
                            .and("od.csv", CODED)
                            .cleanPairs())
                    .isEqualTo("a>b 30 | d>a 10");
        }
        assertThat(text(CODED).and("key.csv", "code,id\nAR,a\nBP,b\nDS,gone\n").warnings())
                .contains("key.csv: these rows name no single node of the network: row 4", "\"DS\" in row 3");
    }

    @Test
    void codesComeBeforeIdsAndCodesOfOneNodeAddUp() {
        TripUpload upload = text("from,to,count\nb,X,1\nB2,X,2\n").and("key.csv", "code,id\nb,a\nB2,a\nX,d\n");

        assertThat(upload.pairs()).isEqualTo("a>d 3");
        assertThat(upload.warnings()).contains("join the same nodes under other names");
    }

    @Test
    void aSharedLabelIsNotGuessed() {
        NetworkData twins = TripUpload.network("""
                {"nodes": [{"id": "n", "label": "Market"}, {"id": "s", "label": "Market"}],
                 "links": [{"from": "n", "to": "s"}, {"from": "a", "to": "b"}]}""");
        TripUpload upload = text("from,to,count\na,b,9\nMarket,b,1\n").on(twins);

        assertThat(upload.warnings()).contains("the name of several nodes");
        assertThat(upload.preview().unmatched().get(0).suggestions()).containsExactly("n", "s");
    }

    @Test
    void gmnsDemandGoesByZonesAndNotByTheNodesOfTheSameNumbers() {
        NetworkData gmns = TripUpload.network("""
                {"nodes": [{"id": "1", "columns": {"zone_id": 2}}, {"id": "2", "through": false, "columns": {"zone_id": 1}},
                           {"id": "3", "columns": {"zone_id": 1}}],
                 "links": [{"from": "1", "to": "3", "twoWay": true}, {"from": "2", "to": "3", "twoWay": true}]}""");

        assertThat(text("o_zone_id,d_zone_id,volume\n1,2.0,5\n").on(gmns).cleanPairs())
                .isEqualTo("2>1 5");
        TripUpload plain = text("from,to,count\n1,2,5\n").on(gmns);
        assertThat(plain.pairs()).isEqualTo("1>2 5");
        assertThat(plain.warnings()).contains("match=zone");
        assertThat(plain.with("match", "zone").cleanPairs()).isEqualTo("2>1 5");
    }

    @Test
    void aZoneOfSeveralNodesSharesItsTravellers() {
        TripUpload upload = text("o_zone_id,d_zone_id,volume\n1,3,10\n");

        assertThat(upload.pairs()).isEqualTo("a>d 5 | b>d 5");
        assertThat(upload.warnings()).contains("spread evenly: \"1\" (2 nodes)");
    }

    @Test
    void pairsWithoutARouteAreCountedAsAClosureOfTheLinksFindsThem() {
        for (int seed = 0; seed < 80; seed++) {
            Random random = new Random(seed);
            int size = 3 + random.nextInt(6);
            NetworkBuilder builder = NetworkData.builder();
            boolean[] through = new boolean[size];
            boolean[][] reaches = new boolean[size][size];
            for (int node = 0; node < size; node++) {
                through[node] = random.nextInt(3) > 0;
                builder.through(builder.node("n" + node), through[node]);
            }
            for (int link = 0; link < size + 3; link++) {
                int from = random.nextInt(size);
                int to = random.nextInt(size);
                boolean twoWay = random.nextBoolean();
                builder.link(null, "n" + from, "n" + to, twoWay);
                reaches[from][to] = true;
                reaches[to][from] |= twoWay;
            }
            StringBuilder file = new StringBuilder("from,to,count\n");
            int stranded = 0;
            for (int via = 0; via < size; via++) {
                for (int pair = 0; through[via] && pair < size * size; pair++) {
                    reaches[pair / size][pair % size] |= reaches[pair / size][via] && reaches[via][pair % size];
                }
            }
            for (int pair = 0; pair < size * size; pair++) {
                if (pair / size != pair % size) {
                    file.append("n%d,n%d,1\n".formatted(pair / size, pair % size));
                    stranded += reaches[pair / size][pair % size] ? 0 : 1;
                }
            }
            assertThat(text(file.toString()).on(builder.build()).warnings())
                    .as("seed %d", seed)
                    .matches(stranded == 0 ? "" : "The network has no route for " + stranded + " pair.*");
        }
    }
}
