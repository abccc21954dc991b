package dev.cordon.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.testing.Fixture;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A Java program written against any release compiles and links against this build. */
public class JavaApiTest {
    public interface Example {
        int size(List<String> names) throws IOException;

        default void optional() {}
    }

    @ParameterizedTest
    @MethodSource("dev.cordon.testing.Fixture#all")
    void everyReleasedClassAndMemberIsStillThere(Fixture release) throws IOException {
        List<String> promised = new ArrayList<>(Files.readAllLines(release.javaApi()));
        assertThat(promised).isNotEmpty();
        promised.removeAll(JavaApi.lines());
        assertThat(promised)
                .as("Promised by %s, and now gone or changed", release)
                .isEmpty();
    }

    @Test
    void theListHoldsArgumentsExceptionsAndWhatAnImplementerMustWrite() {
        String size = "size(java.util.List<String>) throws java.io.IOException";
        assertThat(JavaApi.lines(Stream.of(Example.class, JavaApi.class)))
                .map(line -> line.replace("release.JavaApiTest$Example: ", ""))
                .containsExactlyInAnyOrder(
                        "interface",
                        "int " + size,
                        "void optional()",
                        "can be extended by implementing [" + size + "]");
    }
}
