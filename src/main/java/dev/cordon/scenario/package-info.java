/** Scenarios: a question about a network, in the user's own units, and its translation into a problem for the core. */
@NullMarked
package dev.cordon.scenario;

import org.jspecify.annotations.NullMarked;
