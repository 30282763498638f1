package dev.botsieve.classify.behaviour.counts;

import dev.botsieve.classify.behaviour.sighting.Activity;
import dev.botsieve.classify.behaviour.sighting.InputPositions;
import dev.botsieve.classify.behaviour.sighting.PlacedSighting;
import dev.botsieve.classify.behaviour.state.StoredFormat;
import org.jspecify.annotations.Nullable;

/** All that the count rules remember of one client. Its size has a fixed bound. Not thread-safe. */
@SuppressWarnings("EnumOrdinal") // A fixture of stored bytes holds the order.
public final class ClientHistory implements KeptHistory {
  private static final CountRule[] RULES = CountRule.values();

  final TimeSpans episodes = new TimeSpans();
  final TimeSpans referrers = new TimeSpans();
  final TimeSpans assets = new TimeSpans();
  private final InputPositions positions = new InputPositions();
  private final @Nullable RuleCounts[] tallies = new RuleCounts[RULES.length];

  public static ClientHistory fromBytes(byte[] bytes) {
    return StoredFormat.read(
        bytes,
        (in, version) -> {
          ClientHistory history = new ClientHistory();
          history.episodes.rows.read(in);
          history.referrers.rows.read(in);
          history.assets.rows.read(in);
          history.positions.read(in, version);
          for (int i = in.readInt(); i > 0; i--) {
            history.tally(RULES[in.readEnum()]).read(in);
          }
          return history;
        });
  }

  public byte[] toBytes() {
    return StoredFormat.write(
        out -> {
          episodes.rows.write(out);
          referrers.rows.write(out);
          assets.rows.write(out);
          positions.write(out);
          int kept = 0;
          for (RuleCounts tally : tallies) {
            kept += tally == null ? 0 : 1;
          }
          out.writeInt(kept);
          for (int rule = 0; rule < tallies.length; rule++) {
            RuleCounts tally = tallies[rule];
            if (tally != null) {
              out.writeEnum(rule);
              tally.write(out);
            }
          }
        });
  }

  /** Notes where in the input a sighting lay, and says whether it is new. */
  public boolean advance(PlacedSighting placed) {
    Activity activity = placed.sighting().activity();
    // What is not counted is harmless to repeat.
    return activity == Activity.ASSET
        || activity == Activity.UNCOUNTED
        || positions.advance(placed);
  }

  RuleCounts tally(CountRule rule) {
    RuleCounts tally = tallies[rule.ordinal()];
    if (tally == null) {
      tally = new RuleCounts();
      tallies[rule.ordinal()] = tally;
    }
    return tally;
  }

  @Override
  public ClientHistory open() {
    return this;
  }

  @Override
  public int heapBytes() {
    int bytes = 200 + episodes.rows.heapBytes() + positions.heapBytes();
    bytes += referrers.rows.heapBytes() + assets.rows.heapBytes();
    for (RuleCounts tally : tallies) {
      bytes += tally == null ? 0 : tally.heapBytes();
    }
    return bytes;
  }
}
