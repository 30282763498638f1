package dev.botsieve.classify.behaviour.sighting;

import dev.botsieve.classify.request.Probe;
import dev.botsieve.classify.request.RequestKind;
import dev.botsieve.classify.request.Target;
import dev.botsieve.classify.request.TargetLook;
import dev.botsieve.classify.signals.Signal;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import java.util.Objects;

/**
 * A plain fact of a request that bears on its visit. A set of them is an {@code int} of their
 * {@link #bit bits}, which is stored, so a new one goes last.
 */
public enum Trait {
  /** Its agent passes for a browser's. */
  BROWSER,
  REFERRED,
  /** Its target has a click's mark, which stands in for the referrer that apps leave out. */
  TRACKED,
  /** A page that was found. */
  PAGE,
  /** A browser would have gone on to ask for more, or at least for the site's icon. */
  EXPECTS_ASSETS,
  /** An asset, found or not, or a call by a page's script. */
  ASSET,
  /** An asset that was found and is no icon, which shows that the site logs its assets. */
  SITE_ASSET,
  /** A page, download or probe that was refused or not found. Apps and pages fail by themselves. */
  ERROR,
  /** For a product's login or console. */
  ENTRANCE,
  /** From a hosting network that is known to relay people. */
  RELAYED,
  REDIRECTED;

  static int of(ClassifiedEvent event, TargetLook.Parts target, RequestKind kind, int signals) {
    RequestEvent request = event.getRequest();
    String agent = Objects.requireNonNullElse(request.getUserAgent(), "");
    int status = Objects.requireNonNullElse(request.getStatus(), 200);
    boolean found = status / 100 == 2 || status == 304;
    boolean referred = Target.isReferred(request);
    boolean probe = Signal.SECRET_PROBE.isIn(signals) || Signal.SOFTWARE_PROBE.isIn(signals);
    boolean asset =
        !probe && (kind == RequestKind.ASSET || (kind == RequestKind.BACKGROUND && referred));
    boolean opened = kind == RequestKind.PAGE || kind == RequestKind.DOWNLOAD;
    boolean unprompted = target.unprompted();
    // 401 asks for a password; 408, 429 and 499 tell of the line or the load.
    boolean error =
        status / 100 == 4 && status != 401 && status != 408 && status != 429 && status != 499;
    return BROWSER.bitIf(event.getBrowser() != null || agent.startsWith("Mozilla/"))
        | REFERRED.bitIf(referred)
        | TRACKED.bitIf(!asset && target.tracked())
        | PAGE.bitIf(found && kind == RequestKind.PAGE && !probe)
        | EXPECTS_ASSETS.bitIf(!asset && !unprompted && expectsAssets(target.path(), kind, status))
        | REDIRECTED.bitIf(status / 100 == 3 && !found)
        | ASSET.bitIf(asset)
        | SITE_ASSET.bitIf(asset && found && kind == RequestKind.ASSET && !unprompted)
        | ERROR.bitIf(error && !unprompted && (probe || opened))
        | ENTRANCE.bitIf(!asset && Probe.of(request) == Probe.ENTRANCE)
        | RELAYED.bitIf(
            Objects.equals(event.getHosting(), true) && !Signal.HOSTING_NETWORK.isIn(signals));
  }

  /** With 304 the client has the page in its cache, and so its assets too. */
  private static boolean expectsAssets(String path, RequestKind kind, int status) {
    return switch (kind) {
      case PAGE -> status != 304 && status != 204 && status != 206;
      case DOWNLOAD -> status >= 400 || path.equals("/robots.txt") || path.contains("sitemap");
      case BACKGROUND -> status == 404;
      case ASSET -> false;
    };
  }

  @SuppressWarnings("EnumOrdinal") // A fixture of stored bytes holds the order.
  public int bit() {
    return 1 << ordinal();
  }

  public boolean isIn(int set) {
    return (set & bit()) != 0;
  }

  int bitIf(boolean holds) {
    return holds ? bit() : 0;
  }
}
