/** A checker for each of the paper's five questions. */
@NullMarked
package dev.cordon.core.internal.proof.paper;

import org.jspecify.annotations.NullMarked;
