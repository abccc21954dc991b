/** The methods {@code exact} and {@code independent}, for families in which the rates alone promise too much. */
@NullMarked
package dev.cordon.core.internal.method.sets;

import org.jspecify.annotations.NullMarked;
