package dev.botsieve.kafka.cluster;

import dev.botsieve.base.text.Printable;
import java.util.Optional;
import java.util.TreeSet;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.GroupAuthorizationException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.TransactionalIdAuthorizationException;

/**
 * Names the right that a broker's refusal is about. Kafka names no operation, and often no more.
 */
public final class MissingRight {
  private MissingRight() {}

  /**
   * The remedy for a refusal.
   *
   * @param operation what was tried, in Kafka's word, should the refusal be about a topic
   * @param topic the one that it was tried on, should the refusal name none
   * @param transactionalId the one in use, should the refusal be about that
   */
  public static String remedy(
      AuthorizationException refusal, String operation, String topic, String transactionalId) {
    String right = "the right that is missing";
    if (refusal instanceof TopicAuthorizationException about) {
      String named = String.join(", ", new TreeSet<>(about.unauthorizedTopics()));
      right = operation + " on the topic " + (named.isEmpty() ? topic : named);
    } else if (refusal instanceof GroupAuthorizationException about) {
      right = "Read on the group " + Optional.ofNullable(about.groupId()).orElse("of the job");
    } else if (refusal instanceof TransactionalIdAuthorizationException) {
      right = "Write on the transactional id " + transactionalId;
    }
    return "Grant this user %s; see docs/reference/permissions.md"
        .formatted(Printable.of(right, 1000));
  }
}
