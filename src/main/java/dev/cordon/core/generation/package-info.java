/**
 * Optimisation over too many sets to list, by generating members, blockers and inspection sets as they are needed. These
 * classes serve {@link dev.cordon.core.question} and are not for other callers.
 */
@NullMarked
package dev.cordon.core.generation;

import org.jspecify.annotations.NullMarked;
