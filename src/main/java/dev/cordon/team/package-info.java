/** Whose something is: teams, their members' roles, the caller of a request, and queries that never leave its teams. */
@NullMarked
package dev.cordon.team;

import org.jspecify.annotations.NullMarked;
