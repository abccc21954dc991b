/** What is asked and what is answered: the values that solvers and the certificate share. */
@NullMarked
package dev.cordon.core.problem;

import org.jspecify.annotations.NullMarked;
