/** Checks an answer against its problem. Imports no solver. */
@NullMarked
package dev.cordon.core.certificate;

import org.jspecify.annotations.NullMarked;
