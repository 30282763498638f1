package dev.botsieve.benchmark;

import dev.botsieve.classify.recognition.Classifier;
import dev.botsieve.cli.AllSettings;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.schema.Verdict;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * Any number of requests, each a function of its index: 20% a log's bots, 75% its people, and 5%
 * its people with a rare agent. With users, half of all requests have a user and an item.
 */
final class Workload {
  static final Classifier CLASSIFIER = Classifier.of(AllSettings.defaults(), List.of());

  private static final Instant START = Instant.parse("2026-01-05T00:00:00Z");
  private static final DateTimeFormatter LOG_TIME =
      DateTimeFormatter.ofPattern("dd/MMM/yyyy:HH:mm:ss Z", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);
  private static final int ITEMS = 10_000;

  private final List<RequestEvent> bots = new ArrayList<>();
  private final List<RequestEvent> people = new ArrayList<>();
  private final List<String> rareAgents;
  private final int users;
  private final int clients;

  Workload(Inputs inputs, int users) throws IOException {
    this(inputs, users, 0);
  }

  /** Spreads the people's requests evenly over so many clients, with no rare agent, unless 0. */
  Workload(Inputs inputs, int users, int clients) throws IOException {
    this.users = users;
    this.clients = clients;
    rareAgents = inputs.agents();
    inputs.requests().forEach(each -> (isBot(CLASSIFIER.classify(each)) ? bots : people).add(each));
    Benchmarks.check(!bots.isEmpty() && !people.isEmpty(), "the log needs both bots and people");
  }

  static boolean isBot(ClassifiedEvent event) {
    return event.getVerdict() == Verdict.BOT || event.getVerdict() == Verdict.UNDEFINED_BOT;
  }

  static int indexOf(RequestEvent request) {
    return request.getBytes().intValue();
  }

  /** The size of the response is the index, since a log line has no field for an id. */
  RequestEvent request(int index) {
    SplittableRandom random = new SplittableRandom(index);
    int percentile = random.nextInt(100);
    List<RequestEvent> kind = percentile < 20 ? bots : people;
    RequestEvent logged = kind.get(random.nextInt(kind.size()));
    RequestEvent request = new RequestEvent();
    for (int field = 0; field < logged.getSchema().getFields().size(); field++) {
      request.put(field, logged.get(field));
    }
    request.setBytes((long) index);
    request.setTime(START.plusMillis(index));
    request.setUserId(null);
    if (percentile >= 20 && percentile < 25) {
      request.setUserAgent(rareAgents.get(random.nextInt(rareAgents.size())));
    } else if (percentile >= 50 && users > 0) {
      request.setUserId("user-" + random.nextInt(users));
      request.setItemId("item-" + random.nextInt(ITEMS));
    }
    if (percentile >= 20 && clients > 0) {
      int client = random.nextInt(clients);
      request.setIp("2001:db8:%x:%x::1".formatted(client >>> 16, client & 0xffff));
      request.setUserAgent(people.get(client % people.size()).getUserAgent());
    }
    return request;
  }

  /** Dates it now, and makes one in five claim a bot that only DNS can check, from a new site. */
  static void claimFalsely(RequestEvent request) {
    int index = indexOf(request);
    request.setTime(Instant.now());
    if (index % 5 == 0) {
      request.setIp("2001:db8:%x:%x::1".formatted(index / 5 & 0xffff, index / 5 >>> 16));
      request.setUserAgent("Mozilla/5.0 (compatible; YandexBot/3.0; +http://yandex.com/bots)");
    }
  }

  /** The request in the combined log format. */
  String line(int index) {
    RequestEvent request = request(index);
    return String.join(
        " ",
        request.getIp(),
        "-",
        Objects.requireNonNullElse(request.getUserId(), "-"),
        "[" + LOG_TIME.format(request.getTime()) + "]",
        quoted(request.getMethod() + " " + request.getPath() + " HTTP/1.1"),
        "" + request.getStatus(),
        "" + index,
        quoted(Objects.requireNonNullElse(request.getReferrer(), "-")),
        quoted(request.getUserAgent()));
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
