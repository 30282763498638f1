package dev.botsieve.base.store;

import org.jspecify.annotations.Nullable;

/** Reads a store of bytes. */
public interface ByteLookup {
  byte @Nullable [] get(byte[] key);
}
