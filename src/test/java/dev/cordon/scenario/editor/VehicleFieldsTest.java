package dev.cordon.scenario.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordon.core.problem.Quantity;
import dev.cordon.format.NetworkBuilder;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.platform.web.Form;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class VehicleFieldsTest {
    private static final NetworkData TIMETABLE = network("dailyTrips");

    private static NetworkData network(String column) {
        NetworkBuilder builder = NetworkData.builder();
        builder.linkCell(builder.link("trunk", "a", "b", true), column, 200);
        builder.linkCell(builder.link("branch", "b", "c", true), column, 16);
        builder.link("walk", "c", "d", true);
        return builder.build();
    }

    private static Form form() {
        return new Form()
                .with("question.type", "compliance")
                .with("question.crews", 1)
                .with("question.fine", 60)
                .with("links.inspectionCost", "number")
                .with("links.inspectionCost.number", 1)
                .with("vehicles.checked", 10);
    }

    private static Definition definition(Form form, NetworkData network) {
        return Definition.of(new ScenarioForm(form, network, TripSource.NONE, null).document());
    }

    private static double[] onLinks(Form form, NetworkData network, Quantity quantity) {
        double[] values = definition(form, network).quantities(network).get(quantity);
        return Arrays.copyOfRange(values, network.nodeCount(), values.length);
    }

    @Test
    void aTimetableGivesEachLinkItsShareAndLeavesOutThoseWithoutVehicles() {
        assertThat(onLinks(form(), TIMETABLE, Quantity.DETECTION)).startsWith(0.1, 1);
        assertThat(onLinks(form().with("vehicles.shifts", 1), TIMETABLE, Quantity.DETECTION))
                .startsWith(0.05, 0.625);
        assertThat(onLinks(form(), TIMETABLE, Quantity.INSPECTION_COST))
                .containsExactly(1, 1, Double.POSITIVE_INFINITY);
    }

    @Test
    void withoutATimetableTheUserSaysHowManyPass() {
        NetworkData roads = network("lanes");

        assertThat(onLinks(form().with("vehicles.passing", 40), roads, Quantity.DETECTION))
                .containsOnly(0.25);
        assertThatThrownBy(() -> definition(form(), roads)).hasMessageContaining("how many vehicles pass");
        assertThatThrownBy(() -> definition(form(), network("trips"))).hasMessageContaining("how many vehicles pass");
    }

    @Test
    void aSavedScenarioFillsTheFieldsAsTheyWereTyped() {
        Form filled = new Form();
        Definition saved = definition(form().with("vehicles.shifts", 49), TIMETABLE);
        VehicleFields.fill(filled, saved.links().get(Quantity.DETECTION));

        assertThat(filled.firstValues())
                .isEqualTo(Map.of("vehicles.checked", "10", "vehicles.shifts", "49", "vehicles.column", "dailyTrips"));
    }

    @Test
    void twoWaysToGiveTheDetectionAndNumbersOutOfRangeAreRefused() {
        assertThatThrownBy(() -> definition(
                        form().with("links.detection", "number").with("links.detection.number", 0.5), TIMETABLE))
                .hasMessageContaining("Clear one");
        assertThatThrownBy(() -> definition(form().with("vehicles.checked", 0), TIMETABLE))
                .hasMessageContaining("above 0");
    }
}
