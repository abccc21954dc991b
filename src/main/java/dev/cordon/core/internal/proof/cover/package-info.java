/** For each method, the proof that a plan meets every member often enough. */
@NullMarked
package dev.cordon.core.internal.proof.cover;

import org.jspecify.annotations.NullMarked;
