/** The JSON report, and its check. */
@NullMarked
package dev.cordon.planning.report;

import org.jspecify.annotations.NullMarked;
