package dev.botsieve.classify.behaviour.counts;

/** A {@link ClientHistory} between its client's requests: as it is, or packed into bytes. */
public sealed interface KeptHistory permits ClientHistory, KeptHistory.Packed {
  /** Takes a fraction of the memory, but is weighed as it will be once it is opened. */
  @SuppressWarnings("ArrayRecordComponent") // The bytes are read back, never compared.
  record Packed(byte[] bytes, int heapBytes) implements KeptHistory {
    public Packed(ClientHistory history) {
      this(history.toBytes(), history.heapBytes());
    }

    @Override
    public ClientHistory open() {
      return ClientHistory.fromBytes(bytes);
    }
  }

  ClientHistory open();

  /** An estimate, on the high side. */
  int heapBytes();
}
