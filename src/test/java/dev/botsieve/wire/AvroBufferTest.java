package dev.botsieve.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.EncoderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AvroBufferTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "\u007f", "\u0080", "é", "Ā", "😀"})
  void textOfEveryLengthIsWrittenAsAvroWritesIt(String ending) throws IOException {
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    BinaryEncoder avro = EncoderFactory.get().directBinaryEncoder(expected, null);
    AvroBuffer ours = new AvroBuffer();
    for (int length = 0; length < 130; length++) {
      avro.writeString("a".repeat(length) + ending);
      ours.writeString("a".repeat(length) + ending);
    }

    assertThat(ours.toBytes()).isEqualTo(expected.toByteArray());
  }
}
