/** The methods {@code oracle} and {@code blockers}, which find the rates first and the sets afterwards. */
@NullMarked
package dev.cordon.core.internal.method.marginals;

import org.jspecify.annotations.NullMarked;
