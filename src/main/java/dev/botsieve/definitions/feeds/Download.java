package dev.botsieve.definitions.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.BotsieveException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.text.Printable;
import dev.botsieve.definitions.importing.ImportSettings;
import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodySubscribers;
import java.net.http.HttpResponse.ResponseInfo;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fetches a URL within limits of time, size, redirects and tries. Thread-safe. */
public final class Download {
  private static final int MAX_REDIRECTS = 5;
  private static final int WHOLE = Integer.MAX_VALUE;
  private static final int MOST_MEGABYTES = 1024;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);
  private static final long PAUSE_MILLIS = 250;

  /** Scheme, credentials, host with port and path, query. The groups are the first and third. */
  private static final Pattern URL =
      Pattern.compile(
          "(?s)(\\w+://)(?:[^/?#]*@)?+((?:\\[[^]]*+]|[^/?#:]*+)(?::\\d*+)?(?:/[^?#]*+)?)(?:[?#].*)?");

  /** A password with a slash, ? or # in it reads as a port or a host, and the start of a path. */
  private static final Pattern AMBIGUOUS =
      Pattern.compile("(?s)\\w+://[^/?#:@]*+[:@][^/?#]*+[^@]*+@.*");

  /** One for the process, since a client cannot be closed. Made on first use. */
  private static final class Shared {
    static final HttpClient CLIENT =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIMEOUT)
            .build();
  }

  private static class Failure extends Exception {
    /** Whether another try may succeed. */
    final boolean passing;

    /** Whether the server's answers amount to there being no such file. */
    final boolean absent;

    Failure(String cause, boolean passing) {
      this(cause, passing, false);
    }

    Failure(String cause, boolean passing, boolean absent) {
      super(cause, null, false, false);
      this.passing = passing;
      this.absent = absent;
    }
  }

  /** The host sent nothing at all. */
  private static final class Unanswered extends Failure {
    Unanswered(String cause) {
      super(cause, true);
    }
  }

  private final Duration timeout;
  private final int megabytes;
  private final int tries;

  Download(Settings settings, int tries) {
    this(settings, tries, 1);
  }

  /** Allows {@code scale} times the size and time that the settings give a list. */
  public Download(Settings settings, int tries, int scale) {
    timeout = settings.get(FeedSettings.TIMEOUT).multipliedBy(scale);
    megabytes = Math.min(MOST_MEGABYTES, scale * settings.get(ImportSettings.MAX_MEGABYTES));
    this.tries = tries;
  }

  /** A URL without the parts that may hold a secret. */
  public static String shown(String url) {
    return AMBIGUOUS.matcher(url).matches() ? "the URL" : shownOnceFetched(url);
  }

  /** An answer from its host has shown that what looks like host and path is no password. */
  static String shownOnceFetched(String url) {
    Matcher parts = URL.matcher(url);
    // In a malformed URL, such as one with a slash in its password, any part may be the secret.
    return parts.matches() ? parts.group(1) + parts.group(2) : "the URL";
  }

  /** Whether a download failed before its host had answered. */
  static boolean wasUnanswered(BotsieveException failure) {
    return failure.getCause() instanceof Unanswered;
  }

  public byte[] get(String url) {
    return get(url, WHOLE);
  }

  /**
   * The first bytes of a file that may be missing, as a crawler takes robots.txt. Any status of
   * success will do. A client's error, or too many redirects, gives no bytes and tells the cause.
   */
  public byte[] start(String url, int bytes, Consumer<String> ifAbsent) {
    try {
      byte[] body = get(url, bytes);
      return Arrays.copyOf(body, Math.min(body.length, bytes));
    } catch (BotsieveException e) {
      if (e.getCause() instanceof Failure failure && failure.absent) {
        ifAbsent.accept(String.valueOf(failure.getMessage()));
        return new byte[0];
      }
      throw e;
    }
  }

  private byte[] get(String url, int wanted) {
    String failed = "cannot fetch " + Printable.of(shown(url)) + ": ";
    try {
      for (int done = 1; ; done++) {
        try {
          return follow(url, wanted);
        } catch (Failure e) {
          if (!e.passing || done == tries) {
            throw new BotsieveException(failed + e.getMessage(), e);
          }
          Thread.sleep(PAUSE_MILLIS << done);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BotsieveException(failed + "stopped", e);
    }
  }

  private byte[] follow(String url, int wanted) throws Failure, InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(timeout.toMillis());
    try {
      URI uri = URI.create(url);
      for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        ResponseInfo response = send(uri, body, wanted, deadline);
        int status = response.statusCode();
        if (status == 200 || (wanted != WHOLE && status / 100 == 2)) {
          return body.toByteArray();
        }
        String location = response.headers().firstValue("Location").orElse(null);
        if (!REDIRECTS.contains(status) || location == null) {
          boolean passing = status == 408 || status == 429 || status >= 500;
          throw new Failure("HTTP " + status, passing, !passing && status >= 400);
        }
        URI next = uri.resolve(location);
        if ("https".equalsIgnoreCase(uri.getScheme())
            && !"https".equalsIgnoreCase(next.getScheme())) {
          throw new Failure("it redirects from HTTPS to an unprotected address", false);
        }
        uri = next;
      }
    } catch (IllegalArgumentException e) {
      // Its message would repeat the URL, secrets and all.
      throw new Failure("it is, or redirects to, no valid http or https URL", false);
    }
    throw new Failure("it redirects more than " + MAX_REDIRECTS + " times", false, true);
  }

  private ResponseInfo send(URI uri, ByteArrayOutputStream body, int wanted, long deadline)
      throws Failure, InterruptedException {
    CompletableFuture<ResponseInfo> head = new CompletableFuture<>();
    CompletableFuture<Boolean> overflow = new CompletableFuture<>();
    CompletableFuture<HttpResponse<Void>> call =
        Shared.CLIENT.sendAsync(
            request(uri),
            info -> {
              head.complete(info);
              return BodySubscribers.ofByteArrayConsumer(
                  chunk -> {
                    if (body.size() > Math.min(wanted, megabytes << 20)) {
                      overflow.complete(true);
                    } else {
                      chunk.ifPresent(body::writeBytes);
                    }
                  });
            });
    try {
      CompletableFuture.anyOf(call, overflow)
          .get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      if (overflow.isDone() && body.size() <= wanted) {
        throw new Failure(
            "it is larger than %d MB (%s)".formatted(megabytes, ImportSettings.MAX_MEGABYTES.key()),
            false);
      }
      return head.get();
    } catch (TimeoutException e) {
      throw broken(head, "no whole answer in " + timeout + " (" + FeedSettings.TIMEOUT.key() + ")");
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw broken(
          head,
          cause instanceof ConnectException
              ? "no connection to the host"
              : Printable.of(
                  Objects.requireNonNullElse(cause.getMessage(), cause.toString()), 200));
    } finally {
      call.cancel(true);
    }
  }

  private static Failure broken(CompletableFuture<ResponseInfo> head, String cause) {
    return head.isDone() ? new Failure(cause, true) : new Unanswered(cause);
  }

  private static HttpRequest request(URI uri) {
    HttpRequest.Builder request = HttpRequest.newBuilder(uri).header("User-Agent", "Botsieve");
    if (uri.getUserInfo() != null) {
      String credentials = Base64.getEncoder().encodeToString(uri.getUserInfo().getBytes(UTF_8));
      request.header("Authorization", "Basic " + credentials);
    }
    return request.build();
  }
}
