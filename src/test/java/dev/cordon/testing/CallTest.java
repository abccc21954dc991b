package dev.cordon.testing;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CallTest {
    private static void compareWith(String now) {
        String then = "{'value': 2, 'bound': null, 'items': ['a']}";
        Call.assertKept(Api.json(then.replace('\'', '"')), Api.json(now.replace('\'', '"')), true, "");
    }

    @Test
    void anAnswerMayGainFields() {
        assertThatCode(() -> compareWith("{'value': 2.0, 'bound': null, 'items': ['a'], 'more': 1}"))
                .doesNotThrowAnyException();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'value': 2.001, 'bound': null, 'items': ['a']}",
                "{'value': '2', 'bound': null, 'items': ['a']}",
                "{'value': 2, 'items': ['a']}",
                "{'value': 2, 'bound': null, 'items': ['b']}",
                "{'value': 2, 'bound': null, 'items': ['a', 'b']}"
            })
    void anAnswerMayNotLoseOrChangeAny(String now) {
        assertThatThrownBy(() -> compareWith(now)).isInstanceOf(AssertionError.class);
    }
}
