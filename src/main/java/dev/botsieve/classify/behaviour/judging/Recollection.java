package dev.botsieve.classify.behaviour.judging;

import java.io.IOException;
import java.time.Duration;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;

/** What the judge remembers of one site, address, agent or client. Its size has a fixed bound. */
interface Recollection {
  /** One that has not been used for this long is void. */
  Duration LONGEST = Duration.ofDays(7);

  /** Lets go of the visits that it was given in this use, which the judge may go on to change. */
  default void settle() {}

  /** Of what can grow. */
  default int heapBytes() {
    return 0;
  }

  void write(Encoder out) throws IOException;

  /** Fills a new one. */
  void read(Decoder in, int version) throws IOException;
}
