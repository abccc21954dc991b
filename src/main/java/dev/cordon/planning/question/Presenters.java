package dev.cordon.planning.question;

import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.QuestionType;

/** The presenter of each question. */
public final class Presenters {
    private Presenters() {}

    public static Presenter of(Definition definition) {
        return of(definition.question());
    }

    public static Presenter of(QuestionType question) {
        return switch (question) {
            case CREWS -> new CrewsPresenter();
            case EQUILIBRIUM -> new EquilibriumPresenter();
            case DETERRENCE -> new DeterrencePresenter();
            case BUDGET -> new BudgetPresenter();
            case DECOMPOSITION -> new DecompositionPresenter();
            case COMPLIANCE -> new CompliancePresenter();
            case CHEAPEST -> new CheapestPresenter();
        };
    }
}
