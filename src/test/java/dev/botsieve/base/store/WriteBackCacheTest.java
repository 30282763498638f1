package dev.botsieve.base.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WriteBackCacheTest {
  private static final int ENTRY = WriteBackCache.ENTRY_BYTES + 2;

  private final TreeMap<byte[], byte[]> shelf = new TreeMap<>(Arrays::compareUnsigned);
  private final List<String> calls = new ArrayList<>();
  private boolean requested;

  private final ByteStore store =
      new ByteStore() {
        @Override
        public byte[] get(byte[] key) {
          calls.add("get " + key[0]);
          return shelf.get(key);
        }

        @Override
        public void put(byte[] key, byte[] value) {
          calls.add("put " + key[0]);
          shelf.compute(key, (unused, old) -> value);
        }

        @Override
        public List<Map.Entry<byte[], byte[]>> scan(byte[] from, int limit) {
          return shelf.tailMap(from).entrySet().stream().limit(limit).toList();
        }
      };

  /** A commit flushes only if that was requested, as the job's does. */
  @Property(tries = 300, seed = "1")
  void everyReaderSeesEachChangeAtOnceAndTheStoreHasItAfterACommit(
      @ForAll long seed, @ForAll @IntRange(max = 40) int room) {
    Random random = new Random(seed);
    shelf.clear();
    WriteBackCache cache =
        new WriteBackCache(store, () -> (long) room * ENTRY, () -> requested = true);
    Map<Integer, byte[]> expected = new HashMap<>();
    for (int step = 0; step < 100; step++) {
      int key = random.nextInt(12);
      switch (random.nextInt(10)) {
        case 0 -> {
          if (requested) {
            requested = false;
            cache.flush();
          }
          expected.forEach((each, value) -> assertThat(shelf.get(bytes(each))).isEqualTo(value));
        }
        case 1 -> cache.shrink();
        case 2 ->
            assertThat(cache.scan(bytes(0), 99))
                .hasSize((int) expected.values().stream().filter(value -> value != null).count());
        case 3, 4 -> assertThat(cache.get(bytes(key))).isEqualTo(expected.get(key));
        case 5 -> {
          if (expected.get(key) == null) {
            expected.put(key, bytes(step));
            cache.add(bytes(key), bytes(step));
          }
        }
        default -> {
          expected.put(key, random.nextInt(4) == 0 ? null : bytes(step));
          cache.put(bytes(key), expected.get(key));
        }
      }
      expected.forEach(
          (each, value) -> assertThat(cache.over(shelf::get).get(bytes(each))).isEqualTo(value));
    }
  }

  @Test
  void aKeyIsReadOnceAndWrittenOnceAndTheUsersComeFirst() {
    WriteBackCache cache = new WriteBackCache(store, () -> 1 << 20, () -> {});
    for (int key : new int[] {0xff, 2, 1, 2, 0xff}) {
      cache.get(bytes(key));
      cache.put(bytes(key), bytes(0));
    }

    cache.flush();

    assertThat(calls).containsExactly("get -1", "get 2", "get 1", "put 1", "put 2", "put -1");
  }

  @Test
  void aKeyThatComesAndGoesBetweenTwoFlushesNeverReachesTheStore() {
    WriteBackCache cache = new WriteBackCache(store, () -> 1 << 20, () -> {});
    cache.add(bytes(1), bytes(0));
    cache.add(bytes(2), bytes(0));
    cache.put(bytes(1), null);
    cache.flush();
    assertThat(calls).containsExactly("put 2");
    assertThat(cache.heapBytes()).isEqualTo(ENTRY);

    cache.put(bytes(2), null);
    cache.add(bytes(2), bytes(0));
    cache.put(bytes(2), null);
    cache.flush();
    assertThat(shelf).isEmpty();
  }

  @Test
  void changesPastTheirShareOfTheBudgetAreWritten() {
    WriteBackCache cache =
        new WriteBackCache(store, () -> 2 * ENTRY * WriteBackCache.UNWRITTEN_SHARE, () -> {});
    cache.put(bytes(1), bytes(0));
    cache.put(bytes(2), bytes(0));
    assertThat(calls).isEmpty();

    cache.put(bytes(3), bytes(0));

    assertThat(calls).hasSize(3);
  }

  @Test
  void readingAloneCannotOutgrowTheBudget() {
    WriteBackCache cache = new WriteBackCache(store, () -> 2 * ENTRY, () -> {});

    List.of(1, 2, 3, 4, 1).forEach(key -> cache.get(bytes(key)));

    assertThat(calls).filteredOn("get 1"::equals).hasSize(2);
  }

  private static byte[] bytes(int only) {
    return new byte[] {(byte) only};
  }
}
