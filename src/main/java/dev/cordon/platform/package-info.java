/** What every feature stands on: start-up, the embedded database, errors, paging and the page frame. */
@NullMarked
package dev.cordon.platform;

import org.jspecify.annotations.NullMarked;
