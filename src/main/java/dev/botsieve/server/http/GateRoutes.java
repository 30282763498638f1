package dev.botsieve.server.http;

import dev.botsieve.classify.policy.PolicySettings;
import dev.botsieve.mru.UriPattern;
import dev.botsieve.schema.Action;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.stream.job.Job;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/**
 * Tells a reverse proxy whether to let a visitor in: 204, or 403 if the policy denies it, with the
 * verdict in headers either way. Nothing is written to Kafka, and nothing is counted.
 *
 * <p>The visitor comes in headers, since nginx cannot URL-encode. The query is ignored, since a
 * proxy may pass the visitor's on, and no visitor should be able to cause an error with it.
 */
public record GateRoutes(Job job, boolean hasPolicy) implements RouteGroup {
  public GateRoutes(Job job) {
    this(job, PolicySettings.isConfigured(job.resources().settings()));
  }

  @Override
  public void addTo(RoutesConfig routes) {
    routes.get("/v1/gate", this::decide);
  }

  private void decide(Context request) {
    ClassifiedEvent event =
        job.classifier().classifyWithinBudget(new ForwardedRequest(request).visitor()).event();
    if (event.getMalicious() && !hasPolicy) {
      // A proxy that was set up before the gate read paths may pass on one that a visitor made up.
      event.setAction(Action.DENY);
      event.setActionRule(PolicySettings.MALICIOUS.key());
    }
    tell(request, "Botsieve-Verdict", event.getVerdict());
    tell(request, "Botsieve-Bot-Id", event.getBotId());
    tell(request, "Botsieve-Bot-Type", event.getBotType());
    tell(request, "Botsieve-Identity", event.getIdentity());
    tell(request, "Botsieve-Proof", event.getProof());
    tell(request, "Botsieve-Robots", event.getRobots());
    tell(request, "Botsieve-Handler", event.getHandler());
    tell(request, "Botsieve-Action", event.getAction());
    tell(request, "Botsieve-Action-Rule", event.getActionRule());
    if (event.getAction() == Action.DENY) {
      throw new Problem(
          HttpStatus.FORBIDDEN,
          event.getMalicious()
              ? "this client is known to be malicious"
              : "this site's policy denies this client");
    }
    request.status(HttpStatus.NO_CONTENT);
  }

  private static void tell(Context request, String name, @Nullable Object value) {
    if (value != null) {
      request.header(name, UriPattern.encode(value.toString()));
    }
  }
}
