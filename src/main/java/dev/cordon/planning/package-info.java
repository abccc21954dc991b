/** Documents in, a proved answer and its words out. It knows no database, request or Quarkus class. */
@NullMarked
package dev.cordon.planning;

import org.jspecify.annotations.NullMarked;
