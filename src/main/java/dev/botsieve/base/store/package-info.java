/** Stores of bytes by key, and a cache for them. */
@Internal
@NullMarked
package dev.botsieve.base.store;

import dev.botsieve.Internal;
import org.jspecify.annotations.NullMarked;
