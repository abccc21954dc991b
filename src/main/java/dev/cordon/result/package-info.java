/** Proved answers: how they are stored, put into words, listed and drawn from. */
@NullMarked
package dev.cordon.result;

import org.jspecify.annotations.NullMarked;
