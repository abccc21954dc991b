package dev.cordon.core.question;

import dev.cordon.core.certificate.Certificate;
import dev.cordon.core.problem.Answer;

/** An answer with the certificate that it passed. */
public record Solution(Answer answer, Certificate certificate) {}
