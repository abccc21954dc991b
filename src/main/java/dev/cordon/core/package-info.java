/** The mathematics, free of any framework. {@link dev.cordon.core.question.Solver} is the way in. */
@NullMarked
package dev.cordon.core;

import org.jspecify.annotations.NullMarked;
