/** The solvers of the five questions. */
@NullMarked
package dev.cordon.core.question;

import org.jspecify.annotations.NullMarked;
