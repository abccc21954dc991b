package dev.cordon.scenario.editor;

import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.planning.definition.QuestionType;
import dev.cordon.platform.text.Wording;
import dev.cordon.platform.web.Form;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What someone has come to do. It decides what the editor asks, and what it folds away. */
enum Purpose {
    GUARD("Guard targets", QuestionType.CREWS),
    FARES("Check fares or tolls", QuestionType.COMPLIANCE),
    PAPER("The paper's questions", QuestionType.EQUILIBRIUM);

    private final String label;
    private final QuestionType question;

    Purpose(String label, QuestionType question) {
        this.label = label;
        this.question = question;
    }

    static Optional<Purpose> named(@Nullable String key) {
        return Stream.of(values()).filter(purpose -> purpose.key().equals(key)).findAny();
    }

    static Purpose of(Definition definition) {
        if (definition.question() == FARES.question) {
            return FARES;
        }
        return definition.question() == GUARD.question && definition.family().type() == FamilyType.PATHS
                ? GUARD
                : PAPER;
    }

    static Purpose of(Form form) {
        return named(form.value("purpose")).orElse(form.is("question.type", FARES.question.key()) ? FARES : PAPER);
    }

    /** Turns a form to this purpose. The paper's questions keep any question but that of fares. */
    Form choose(Form form) {
        if (this == GUARD || form.is("family.type", FamilyType.TRIPS.key())) {
            form.with("family.type", FamilyType.PATHS.key());
        }
        if (this != PAPER || form.value("question.type").isEmpty() || form.is("question.type", FARES.question.key())) {
            form.with("question.type", question.key());
        }
        return form.with("purpose", key());
    }

    public String key() {
        return Wording.word(this);
    }

    public String label() {
        return label;
    }
}
