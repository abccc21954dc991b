package dev.cordon.job.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordon.core.Monitor;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class MemorySharesTest {
    private static final long MILLION_LINKS = 1_250_000;
    private static final Monitor IMPATIENT = () -> true;

    @Test
    void aLargeJobWaitsForAnotherButASmallOneDoesNot() {
        MemoryShares heap = new MemoryShares(1000);
        try (MemoryShares.Share large = heap.reserve(MILLION_LINKS, false, IMPATIENT)) {
            assertThatThrownBy(() -> heap.reserve(MILLION_LINKS, false, IMPATIENT))
                    .isInstanceOf(CancellationException.class);
            assertThatThrownBy(() -> heap.reserve(1, true, IMPATIENT)).isInstanceOf(CancellationException.class);
            assertThat(large.hadCompany()).isFalse();
            try (MemoryShares.Share small = heap.reserve(1000, false, IMPATIENT)) {
                assertThat(small.hadCompany()).isTrue();
            }
            assertThat(large.hadCompany()).isTrue();
        }
        try (MemoryShares.Share alone = heap.reserve(1, true, IMPATIENT)) {
            assertThat(alone.hadCompany()).isFalse();
        }
    }

    @Test
    void onlyAHopelessJobIsRefusedUntried() {
        assertThat(new MemoryShares(500).mayHold(MILLION_LINKS)).isTrue();
        assertThat(new MemoryShares(128).mayHold(MILLION_LINKS)).isFalse();
    }
}
