/** The program's entry, and its commands. */
@NullMarked
package dev.cordon.cli;

import org.jspecify.annotations.NullMarked;
