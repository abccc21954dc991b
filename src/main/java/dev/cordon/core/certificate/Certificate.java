package dev.cordon.core.certificate;

import java.util.List;

/** The checks that an answer went through. */
public record Certificate(List<Check> checks) {

    public boolean valid() {
        return !checks.isEmpty() && checks.stream().allMatch(Check::passed);
    }
}
