/** Puts a classifier together from definitions, networks, robots.txt files and DNS. */
@Internal
@NullMarked
package dev.botsieve.definitions.assembly;

import dev.botsieve.Internal;
import org.jspecify.annotations.NullMarked;
