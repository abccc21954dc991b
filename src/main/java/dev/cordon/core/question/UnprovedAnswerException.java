package dev.cordon.core.question;

import dev.cordon.core.certificate.Certificate;
import java.util.stream.Collectors;

/** A solver's answer failed its certificate, and was withheld. */
public final class UnprovedAnswerException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    UnprovedAnswerException(Certificate certificate) {
        super("The answer failed its independent check, so it is not shown. "
                + certificate.checks().stream()
                        .filter(check -> !check.passed())
                        .map(check -> "%s: %s".formatted(check.name(), check.detail()))
                        .collect(Collectors.joining(" ")));
    }
}
