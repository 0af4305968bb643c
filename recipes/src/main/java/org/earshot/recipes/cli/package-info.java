/**
 * The {@code earshot} command: a class for each subcommand. Exit status is 0 on success, 2 for a wrong call or bad
 * input, and 1 otherwise.
 */
@NullMarked
package org.earshot.recipes.cli;

import org.jspecify.annotations.NullMarked;
