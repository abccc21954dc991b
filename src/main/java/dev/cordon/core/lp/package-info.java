/** Linear and integer programs. The one place that knows OR-Tools. */
@NullMarked
package dev.cordon.core.lp;

import org.jspecify.annotations.NullMarked;
