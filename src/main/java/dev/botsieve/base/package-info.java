/**
 * What every group needs and no group owns: settings, text, input, stores, the terminal and a web
 * server. It uses no other group.
 */
@Internal
@NullMarked
package dev.botsieve.base;

import dev.botsieve.Internal;
import org.jspecify.annotations.NullMarked;
