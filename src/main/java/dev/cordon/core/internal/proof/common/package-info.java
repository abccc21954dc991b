/** What every checker implements and records into, and the checks of any plan or member. */
@NullMarked
package dev.cordon.core.internal.proof.common;

import org.jspecify.annotations.NullMarked;
