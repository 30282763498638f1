package dev.botsieve.classify.agent.browser;

/** What held for every build of a browser even in the years when its form varied. */
final class EarlyForms {
  /** Forks of Chrome put a small number of their own where its build belongs. */
  private static final int LEAST_BUILD = 100;

  /** The first in which Gecko had Firefox's version, not one of 1 or 2. */
  private static final int FIRST_RAPID_FIREFOX = 5;

  private static final int VISTA = 600;
  private static final int LAST_XP_EXPLORER = 8;

  private EarlyForms() {}

  /** Its WebKit had a version of two parts, unlike Safari's. */
  static boolean chrome(Cursor in, int version) {
    if (in.skipPast("AppleWebKit/53") && hasThirdPart(in.version())) {
      return false;
    }
    return !in.skipPast("Chrome/") || in.number() != version || build(in, version);
  }

  private static boolean hasThirdPart(String version) {
    return version.indexOf('.') < version.lastIndexOf('.');
  }

  /** What follows Chrome's major version, if it has the usual shape. */
  static boolean build(Cursor in, int version) {
    int build = version != Versions.NONE && in.take(".0.") ? in.number() : Versions.NONE;
    return build < LEAST_BUILD || ChromeBuilds.fits(version, build);
  }

  static boolean firefox(Cursor in, int version) {
    return version < FIRST_RAPID_FIREFOX || !in.skipPast("rv:1.9");
  }

  /** In compatibility view it states an earlier version than its engine's, but never a later. */
  static boolean explorer(Cursor in, BrowserClaim claim) {
    boolean beforeVista = claim.system() != Versions.NONE && claim.system() < VISTA;
    if (in.skipPast("MSIE ") && in.number() > claim.version()) {
      return false;
    }
    return !(beforeVista && claim.version() > LAST_XP_EXPLORER)
        && (!in.skipPast("Trident/") || (in.number() != Versions.NONE && in.take(".0")));
  }
}
