package dev.botsieve.service;

import dev.botsieve.behaviour.BehaviourSettings;
import dev.botsieve.http.ClassifyRoutes;
import dev.botsieve.http.DashboardRoutes;
import dev.botsieve.http.DefinitionRoutes;
import dev.botsieve.http.ExplainRoutes;
import dev.botsieve.http.GateRoutes;
import dev.botsieve.http.HealthRoutes;
import dev.botsieve.http.HttpApi;
import dev.botsieve.http.MruRoutes;
import dev.botsieve.http.OpenApiRoutes;
import dev.botsieve.http.RouteGroup;
import dev.botsieve.http.StatsRoutes;
import dev.botsieve.job.Job;
import dev.botsieve.publishing.ScheduledSync;
import dev.botsieve.settings.Settings;
import dev.botsieve.stats.Lookout;
import dev.botsieve.web.WebServer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** One running instance: the job, and the HTTP API over it. */
public final class Service implements AutoCloseable {
  private final Deque<Runnable> closers = new ArrayDeque<>();
  private final List<RouteGroup> routes = new ArrayList<>();
  private final Job job;
  private final WebServer server;

  /**
   * Returns once HTTP answers, which is before the job is ready.
   *
   * @throws dev.botsieve.BotsieveException if it cannot start; nothing is left running
   */
  public Service(Settings settings) {
    try {
      PrometheusMeterRegistry meters = meters();
      job = new Job(settings, meters);
      closers.push(job::close);

      routes.add(new HealthRoutes(job, meters));
      routes.add(new ClassifyRoutes(job));
      routes.add(new GateRoutes(job));
      MruRoutes mru = new MruRoutes(job);
      closers.push(mru::close);
      routes.add(mru);
      routes.add(new DefinitionRoutes(job));
      Lookout lookout = new Lookout(settings);
      closers.push(lookout::close);
      routes.add(new StatsRoutes(lookout, settings.get(BehaviourSettings.ENABLED)));
      routes.add(new ExplainRoutes(job));
      routes.add(new DashboardRoutes());
      routes.add(new OpenApiRoutes());

      server = HttpApi.start(settings, routes);
      closers.push(server::close);
      job.start(HttpApi.advertisedHost(settings), server.port());
      closers.push(ScheduledSync.start(settings, job::leadsGroup, meters)::close);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  public Job job() {
    return job;
  }

  /** The base URL of the HTTP API. */
  public String url() {
    return server.url();
  }

  List<RouteGroup> routes() {
    return routes;
  }

  @Override
  public synchronized void close() {
    if (!closers.isEmpty()) {
      try {
        closers.pop().run();
      } finally {
        close();
      }
    }
  }

  private static PrometheusMeterRegistry meters() {
    PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    new JvmMemoryMetrics().bindTo(meters);
    new ProcessorMetrics().bindTo(meters);
    new UptimeMetrics().bindTo(meters);
    return meters;
  }
}
