package dev.botsieve.feeds;

import dev.botsieve.importing.Spec;
import dev.botsieve.importing.format.CatalogueFeed;
import dev.botsieve.importing.format.Labels;
import dev.botsieve.importing.format.Owner;
import dev.botsieve.recognition.RecognitionSettings;
import dev.botsieve.settings.SettingException;
import dev.botsieve.settings.Settings;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A list that is kept in step.
 *
 * @param name the first part of its keys
 */
public record Feed(String name, Spec spec) {
  public Feed {
    if (Owner.OWN_SOURCES.contains(name)) {
      throw new SettingException(
          "sync.sources.%s would replace Botsieve's own records under %s/; choose another name"
              .formatted(name, name));
    }
  }

  /** The catalogue's feeds and the configured sources. A source replaces a feed of its name. */
  public static List<Feed> all(Settings settings) {
    SortedMap<String, Spec> specs = new TreeMap<>();
    String origin = settings.get(FeedSettings.FEEDS);
    if (settings.get(RecognitionSettings.BUILTIN) && !origin.equals(FeedSettings.OFF)) {
      for (CatalogueFeed feed : CatalogueFeed.all()) {
        String url =
            origin.equals(FeedSettings.OPERATORS)
                ? feed.url()
                : origin + "/" + feed.url().replaceFirst("https?://", "");
        specs.put(feed.source(), new Spec(feed.botId(), url));
      }
    }
    settings
        .family(FeedSettings.SOURCES)
        .forEach(
            (name, spec) ->
                specs.merge(
                    name,
                    spec,
                    (feed, own) -> own.bot() == null ? new Spec(feed.bot(), own.location()) : own));
    return specs.entrySet().stream().map(each -> new Feed(each.getKey(), each.getValue())).toList();
  }

  Labels labels() {
    return new Labels(name, spec.bot(), null, false);
  }
}
