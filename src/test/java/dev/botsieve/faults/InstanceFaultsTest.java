package dev.botsieve.faults;

import static dev.botsieve.faults.Rig.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** One of two instances goes away mid-stream, and returns. */
class InstanceFaultsTest extends FaultTest {
  private static final int REQUESTS = 30_000;

  @Test
  void aKillLosesNothing() {
    killAndReturn(AT_LEAST_ONCE);
  }

  @Test
  void aKillRepeatsNothingUnderExactlyOnce() {
    assertThat(killAndReturn(EXACTLY_ONCE)).isZero();
  }

  @Test
  void aKillLosesNothingWhenRequestsSkipTheRepartition() {
    killAndReturn(AT_LEAST_ONCE, "input.keyed-by-user=true", "processing.threads=2");
  }

  @Test
  void anInstanceThatWakesAfterItWasReplacedRepeatsNothingUnderExactlyOnce() {
    try (Rig rig = new Rig(directory)) {
      rig.sandbox.set("behaviour.enabled", "true").createTopics();
      List<Node> pair = rig.pair(EXACTLY_ONCE);
      Node sleeper = pair.get(1);
      rig.during(
          REQUESTS,
          () -> {
            sleeper.awaitWork(1_000);
            sleeper.process().signal("STOP");
            rig.awaitMembers(1);
            pair.get(0).awaitWork(500);
            sleeper.process().signal("CONT");
            rig.awaitMembers(2);
          });
      assertThat(rig.audit(pair.get(0), sleeper)).isZero();
    }
  }

  @Test
  void sigtermCommitsAndHandsOverWithoutWaitingForTheSessionToEnd() {
    try (Rig rig = new Rig(directory)) {
      rig.sandbox.set("behaviour.enabled", "true").createTopics();
      List<Node> pair = rig.pair(AT_LEAST_ONCE, "kafka.session.timeout.ms=900000");
      Node survivor = pair.get(0);
      rig.during(
          REQUESTS,
          () -> {
            pair.get(1).awaitWork(1_000);
            try (Visitor visitor = new Visitor(survivor.http())) {
              visitor.awaitWrites(15);
              pair.get(1).stop();
              visitor.awaitWrites(15);
            }
          });
      assertThat(rig.audit(survivor)).isZero();
    }
  }

  private int killAndReturn(String... settings) {
    try (Rig rig = new Rig(directory)) {
      List<Node> pair = rig.pair(settings);
      Node survivor = pair.get(0);
      Node victim = pair.get(1);
      rig.during(
          REQUESTS,
          () -> {
            victim.awaitWork(1_000);
            try (Visitor visitor = new Visitor(survivor.http())) {
              visitor.awaitWrites(15);
              victim.awaitWork(1_000);
              victim.kill();
              eventually("a standby's answer").until(() -> visitor.stale.get() > 0);
              visitor.awaitWrites(15);
              victim.start().awaitWork(1_000);
              assertThat(visitor.refused).hasPositiveValue();
            }
          });
      return rig.audit(survivor, victim);
    }
  }
}
