package dev.botsieve.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.botsieve.BotsieveException;
import dev.botsieve.job.UnavailableException;
import dev.botsieve.json.PlainJson;
import dev.botsieve.settings.Parsers;
import dev.botsieve.stats.Findings;
import dev.botsieve.stats.Lookout;
import dev.botsieve.stats.Selection;
import dev.botsieve.stats.Window;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;

/**
 * The whole group's recent traffic: its counts, its latest requests and its latest suspects.
 *
 * @param watching whether the job looks for suspects at all
 */
public record StatsRoutes(Lookout lookout, boolean watching) implements RouteGroup {
  @Override
  public void addTo(RoutesConfig routes) {
    routes.get("/v1/stats", this::figures);
    routes.get("/v1/stats/requests", this::requests);
    routes.get("/v1/stats/suspects", this::suspects);
  }

  private void figures(Context request) throws IOException, InterruptedException {
    Window window =
        new Query(request, "window")
            .choice("window", Window.ALL, Window.values(), Window::spelling);
    Findings findings = findings();
    ObjectNode answer = PlainJson.mapper().createObjectNode().put("window", window.spelling());
    answer.putPOJO("coverage", findings.coverage());
    answer.setAll(
        PlainJson.mapper().<ObjectNode>valueToTree(findings.figures(window, Instant.now())));
    Bodies.send(request, answer);
  }

  private void requests(Context request) throws IOException, InterruptedException {
    Selection selection =
        new Query(request, "show")
            .choice("show", Selection.ALL, Selection.values(), Parsers::spelling);
    Bodies.send(request, Map.of("items", findings().requests(selection)));
  }

  private void suspects(Context request) throws IOException, InterruptedException {
    Query.requireNone(request);
    var items = findings().suspects().stream().map(Bodies::tree).toList();
    Bodies.send(request, Map.of("watching", watching, "items", items));
  }

  private Findings findings() throws InterruptedException {
    try {
      return lookout.findings();
    } catch (BotsieveException e) {
      throw new UnavailableException(String.valueOf(e.getMessage()));
    }
  }
}
