package dev.botsieve.server.service;

import com.fasterxml.jackson.databind.JsonNode;
import dev.botsieve.mru.UriPattern;
import dev.botsieve.wire.json.PlainJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Calls the HTTP API, with these headers, given as names and values in turn. */
public record Calls(String url, String... headers) {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public record Reply(int status, String text, HttpResponse<String> response) {
    public JsonNode json() {
      try {
        return PlainJson.mapper().readTree(text);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    public String header(String name) {
      return response.headers().firstValue(name).orElse(null);
    }

    /** The ids in an answer of the MRU route, which must be a success. */
    public List<String> itemIds() {
      if (status != 200) {
        throw new AssertionError(status + " " + text);
      }
      return json().path("items").findValuesAsText("itemId");
    }
  }

  public Calls with(String... others) {
    return new Calls(url, others);
  }

  public Reply get(String path) {
    return call("GET", path, "");
  }

  /** Single quotes in the body stand for double ones. */
  public Reply call(String method, String path, String body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path))
            .timeout(Duration.ofSeconds(60))
            .method(method, BodyPublishers.ofString(body.replace('\'', '"')));
    if (headers.length > 0) {
      request.headers(headers);
    }
    try {
      var response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
      return new Reply(response.statusCode(), response.body(), response);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  public static String mru(String user) {
    return "/v1/users/" + UriPattern.encode(user).replace(".", "%2E") + "/mru";
  }

  /** The value of the metric's series that have these labels, added up. */
  public double metric(String name, String... labels) {
    return findMetric(name, labels).orElseThrow(() -> new AssertionError("no series of " + name));
  }

  public Optional<Double> findMetric(String name, String... labels) {
    return get("/metrics")
        .text()
        .lines()
        .filter(line -> line.startsWith(name + " ") || line.startsWith(name + "{"))
        .filter(line -> List.of(labels).stream().allMatch(line::contains))
        .map(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .reduce(Double::sum);
  }
}
