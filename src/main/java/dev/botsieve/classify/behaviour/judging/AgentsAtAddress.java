package dev.botsieve.classify.behaviour.judging;

import dev.botsieve.classify.behaviour.state.RecencyTable;
import dev.botsieve.classify.behaviour.visits.Visit;
import java.io.IOException;
import java.util.List;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;

/**
 * The agents that came from one address lately. A scanner takes a new one for each request. An
 * office or a carrier has many too, but most of those act as browsers.
 */
final class AgentsAtAddress implements Recollection {
  private static final int MANY = 5;
  private static final long WINDOW = 3600;
  private static final int REMEMBERED = 24;
  private static final int AGENT = 0;
  private static final int SECOND = 1;
  private static final int BARE = 2;

  private final RecencyTable agents = new RecencyTable(3);
  private final HeldVisits held = new HeldVisits(2 * MANY);

  /**
   * Gives the visits that the address's many agents now tell against: none, or this and earlier.
   */
  List<Visit> add(Visit visit) {
    boolean bare = visit.isBare() || visit.isProbing();
    int bareAgents = 0;
    for (int i = agents.size() - 1; i >= 0; i--) {
      if (Math.abs(agents.get(i, SECOND) - visit.lastSecond()) > WINDOW
          || agents.get(i, AGENT) == visit.client().agent()) {
        agents.remove(i);
      }
    }
    agents.add(REMEMBERED, visit.client().agent(), visit.lastSecond(), bare ? 1 : 0);
    for (int i = 0; i < agents.size(); i++) {
      bareAgents += (int) agents.get(i, BARE);
    }
    if (visit.isBare()) {
      held.add(visit);
    }
    boolean many = bareAgents >= MANY && 4 * bareAgents >= 3 * agents.size();
    return many ? held.release(visit, WINDOW) : List.of();
  }

  @Override
  public void settle() {
    held.settle();
  }

  @Override
  public int heapBytes() {
    return agents.heapBytes() + held.heapBytes();
  }

  @Override
  public void write(Encoder out) throws IOException {
    agents.write(out);
    held.write(out);
  }

  @Override
  public void read(Decoder in, int version) throws IOException {
    agents.read(in);
    held.read(in, version);
  }
}
