package dev.cordon.roster.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrewsTest {

    /** Each count has a standard deviation below 32, so the bounds lie nearly five of them from 1,000. */
    @ParameterizedTest
    @CsvSource({"2, 4, 12", "3, 3, 6", "3, 2, 6", "1, 5, 5"})
    void everyAssignmentIsEquallyLikely(int places, int ownCrews, int assignments) {
        SplittableRandom random = new SplittableRandom(1);
        Map<List<Integer>, Long> counts = Stream.generate(() -> Crews.assign(places, ownCrews, random))
                .limit(1000L * assignments)
                .collect(Collectors.groupingBy(
                        crews -> IntStream.of(crews).boxed().toList(), Collectors.counting()));

        assertThat(counts).hasSize(assignments).allSatisfy((crews, count) -> {
            assertThat(crews).doesNotHaveDuplicates().allMatch(crew -> crew < Math.max(places, ownCrews));
            assertThat(count).isBetween(850L, 1150L);
        });
    }

    @Test
    void aFieldHoldsANumberOrNames() {
        List<String> team = List.of("North", "South", "Bikes");

        assertThat(Crews.typed(" 2 ", team)).containsExactly("North", "South");
        assertThat(Crews.typed("5", team)).containsExactly("North", "South", "Bikes", "Crew 4", "Crew 5");
        assertThat(Crews.typed("2", List.of())).containsExactly("Crew 1", "Crew 2");
        assertThat(Crews.typed("Dogs, K9\r\n\r\n 7 \r\n", team)).containsExactly("Dogs, K9", "7");
        assertThat(Crews.typed("", team)).isEmpty();
        assertThat(Crews.extended(List.of("Extra crew 1"), 2)).containsExactly("Extra crew 1", "Extra crew 2");
        for (String number : List.of("0", "2.5", "-1", "1001")) {
            assertThatThrownBy(() -> Crews.typed(number, team))
                    .hasMessageContaining("\"" + number + "\" is not a whole");
        }
        assertThatThrownBy(() -> Crews.typed("A\nA", team)).hasMessageContaining("Two crews are called \"A\"");
    }

    @Test
    void aLoneCrewWithANumberForItsNameStaysOneCrew() {
        List<String> team = List.of("101", "102", "103");

        assertThat(Crews.typed(Crews.text(List.of("101")), team)).containsExactly("101");
        assertThat(Crews.typed(Crews.text(team), List.of())).isEqualTo(team);
    }
}
