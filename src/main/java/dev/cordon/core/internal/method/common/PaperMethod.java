package dev.cordon.core.internal.method.common;

import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Question;

/** A method that answers each of the paper's five questions, prepared for one problem. */
public interface PaperMethod {
    Answer equilibrium(Question.Equilibrium game);

    Answer deterrence(Question.Deterrence attack);

    Answer budget(Question.Budget attack);

    Answer decomposition();

    Answer cheapest();
}
