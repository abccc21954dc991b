package dev.cordon.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordon.core.Monitor;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class HeapTest {
    private static final long MILLION_LINKS = 1_250_000;
    private static final Monitor IMPATIENT = () -> true;

    @Test
    void aLargeJobWaitsForAnotherButASmallOneDoesNot() {
        Heap heap = new Heap(1000);
        try (Heap.Share large = heap.reserve(MILLION_LINKS, false, IMPATIENT)) {
            assertThatThrownBy(() -> heap.reserve(MILLION_LINKS, false, IMPATIENT))
                    .isInstanceOf(CancellationException.class);
            assertThatThrownBy(() -> heap.reserve(1, true, IMPATIENT)).isInstanceOf(CancellationException.class);
            assertThat(large.hadCompany()).isFalse();
            try (Heap.Share small = heap.reserve(1000, false, IMPATIENT)) {
                assertThat(small.hadCompany()).isTrue();
            }
            assertThat(large.hadCompany()).isTrue();
        }
        try (Heap.Share alone = heap.reserve(1, true, IMPATIENT)) {
            assertThat(alone.hadCompany()).isFalse();
        }
    }

    @Test
    void onlyAHopelessJobIsRefusedUntried() {
        assertThat(new Heap(500).mayHold(MILLION_LINKS)).isTrue();
        assertThat(new Heap(128).mayHold(MILLION_LINKS)).isFalse();
    }
}
