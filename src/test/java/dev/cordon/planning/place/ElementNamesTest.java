package dev.cordon.planning.place;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.format.NetworkBuilder;
import dev.cordon.format.NetworkData;
import org.junit.jupiter.api.Test;

class ElementNamesTest {

    @Test
    void lookalikesAreToldApartByTheirIds() {
        NetworkBuilder builder = NetworkData.builder();
        builder.label(builder.node("a"), "Station")
                .label(builder.node("b"), "Bridge")
                .label(builder.node("c"), "Station");
        builder.link("road", "a", "b", false);
        builder.link("rail", "b", "a", true);
        builder.link("lane", "b", "c", false);
        ElementNames names = new ElementNames(builder.build());

        assertThat(names.element(1)).isEqualTo("node \"b\" (Bridge)");
        assertThat(names.list(new int[] {0, 1, 2}, 5)).isEqualTo("Station (node a), Bridge, Station (node c)");
        assertThat(names.member(new int[] {0, 4, 1, 5, 2}, 5))
                .isEqualTo("Station (node a) → Bridge (by link rail) → Station (node c)");
    }
}
