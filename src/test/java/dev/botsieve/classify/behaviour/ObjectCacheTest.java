package dev.botsieve.classify.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.base.store.ByteKey;
import dev.botsieve.classify.behaviour.state.ObjectCache;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectCacheTest {
  private final Map<ByteKey, Integer> store = new HashMap<>();
  private final AtomicBoolean flushWanted = new AtomicBoolean();
  private int writes;

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 1000})
  void theStoreHasEveryChangeOnceTheFlushThatWasAskedForIsDone(int room) {
    ObjectCache<Integer> cache = cache(room);
    Map<ByteKey, Integer> expected = new HashMap<>();
    Random random = new Random(room);
    for (int step = 0; step < 5000; step++) {
      ByteKey key = key(random.nextInt(20));
      Integer value = random.nextInt(4) == 0 ? null : step;
      assertThat(cache.get(key)).isEqualTo(expected.get(key));
      cache.put(key, value);
      expected.compute(key, (unused, old) -> value);
      if (random.nextInt(30) == 0) {
        if (flushWanted.getAndSet(false)) {
          cache.flush();
        }
        assertThat(store).isEqualTo(expected);
      }
    }
  }

  @Test
  void aKeyIsWrittenWhenNewAndThenOnceForAFlushOrAFullCache() {
    ObjectCache<Integer> cache = cache(3);
    for (int i = 0; i < 99; i++) {
      count(cache, i % 3);
    }
    count(cache, 3);
    assertThat(writes).isEqualTo(4);

    count(cache, 3);
    assertThat(writes).isEqualTo(8);
    assertThat(store.values()).containsExactlyInAnyOrder(33, 33, 33, 2);
  }

  private static void count(ObjectCache<Integer> cache, int number) {
    cache.put(key(number), Objects.requireNonNullElse(cache.get(key(number)), 0) + 1);
  }

  private ObjectCache<Integer> cache(int room) {
    return new ObjectCache<>(
        store::get,
        (key, value) -> {
          writes++;
          store.compute(key, (unused, old) -> value);
        },
        () -> (long) room * ObjectCache.SLOT_BYTES,
        value -> 0,
        () -> flushWanted.set(true));
  }

  private static ByteKey key(int number) {
    return new ByteKey(new byte[] {(byte) number});
  }
}
