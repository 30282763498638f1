package dev.botsieve.wire.serde;

import org.apache.avro.generic.IndexedRecord;

/**
 * A run of a record's fields as Avro encoded them in the input. While nobody changes those fields,
 * a writer can copy the bytes.
 */
public final class VerbatimFields {
  final IndexedRecord record;
  final int firstField;
  final int endField;
  final byte[] bytes;
  final int from;
  final int to;

  VerbatimFields(
      IndexedRecord record, int firstField, int endField, byte[] bytes, int from, int to) {
    this.record = record;
    this.firstField = firstField;
    this.endField = endField;
    this.bytes = bytes;
    this.from = from;
    this.to = to;
  }
}
