package dev.botsieve.wire.serde;

import dev.botsieve.schema.RequestEvent;

/**
 * A request's fields from {@code ip} to {@code itemType}, as Avro encoded them in the input. The
 * job may fill in the id and the time, and drop headers; to change any other it makes a copy.
 */
public final class VerbatimFields {
  final RequestEvent request;
  final byte[] bytes;
  final int from;
  final int to;

  VerbatimFields(RequestEvent request, byte[] bytes, int from, int to) {
    this.request = request;
    this.bytes = bytes;
    this.from = from;
    this.to = to;
  }

  /** A copy of the request, even an equal one, may yet be changed. */
  @SuppressWarnings("ReferenceEquality")
  boolean areOf(RequestEvent other) {
    return request == other;
  }
}
