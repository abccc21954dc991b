/** A presenter for each question, which poses it and puts its answer into words, tabs and tables. */
@NullMarked
package dev.cordon.planning.question;

import org.jspecify.annotations.NullMarked;
