package dev.botsieve.classify.agent;

/** The agents to which a {@link BotSign} applies. */
enum SignScope {
  EVERY_AGENT,

  /** All but those of native apps, in-app browsers and browsers that list their add-ons. */
  OUTSIDE_APPS,

  /** As {@link #OUTSIDE_APPS}, and not Internet Explorer's comment, which any company can brand. */
  UNBRANDED,

  /** As {@link #UNBRANDED}, and naming no phone, television or other personal device. */
  IMPERSONAL,

  /** As {@link #IMPERSONAL}, and naming no program for people, nor a user's language or screen. */
  UNATTENDED,

  /** As {@link #UNATTENDED}, and naming no browser or engine. */
  PROGRAMS,

  /** A desktop browser's agent behind another product's name and version. */
  PREFIXED,

  /** Today's Mozilla prefix and a desktop, then a product where a browser names its engine. */
  ENGINELESS,

  /** As {@link #PROGRAMS}, and naming no platform at all. */
  BARE;

  /** Whether a cue at this index counts. */
  boolean includes(FoundCues cues, int at) {
    return switch (this) {
      case EVERY_AGENT -> true;
      case OUTSIDE_APPS -> !isApp(cues);
      case UNBRANDED -> !isApp(cues) && !isInExplorersComment(cues, at);
      case IMPERSONAL -> UNBRANDED.includes(cues, at) && !isDevice(cues);
      case UNATTENDED -> IMPERSONAL.includes(cues, at) && !cues.has(Cue.CLIENT);
      case PROGRAMS -> !isBrowser(cues) && UNATTENDED.includes(cues, at);
      case PREFIXED ->
          followsAName(cues) && IMPERSONAL.includes(cues, at) && !cues.agent().startsWith("Opera/");
      case ENGINELESS ->
          PROGRAMS.includes(cues, at)
              && cues.has(Cue.DESKTOP)
              && cues.agent().startsWith("Mozilla/5")
              && !cues.agent().endsWith(")");
      case BARE -> PROGRAMS.includes(cues, at) && !cues.has(Cue.DESKTOP);
    };
  }

  /** On a device, a browser says both Mozilla and its name; an app leaves out one or both. */
  private static boolean isApp(FoundCues cues) {
    return cues.has(Cue.APP)
        || cues.has(Cue.ADD_ON)
        || (isDevice(cues) && !(cues.has(Cue.MOZILLA) && cues.has(Cue.BROWSER)));
  }

  private static boolean isInExplorersComment(FoundCues cues, int at) {
    if (!cues.has(Cue.EXPLORER)) {
      return false;
    }
    // A log may have cut off the comment's end.
    int close = cues.agent().lastIndexOf(')');
    return at > cues.agent().indexOf('(') && (at < close || close < cues.start(Cue.EXPLORER));
  }

  private static boolean isDevice(FoundCues cues) {
    return cues.has(Cue.ANDROID) || cues.has(Cue.DEVICE);
  }

  private static boolean isBrowser(FoundCues cues) {
    return cues.has(Cue.ENGINE) || cues.has(Cue.BROWSER);
  }

  /** Not stray text, such as a quote or a header's name, nor an app that names its platform. */
  private static boolean followsAName(FoundCues cues) {
    int mozilla = cues.start(Cue.MOZILLA);
    int slash = mozilla > 0 ? cues.agent().indexOf('/') : -1;
    return slash > 0 && slash < mozilla && cues.start(Cue.DESKTOP) > mozilla;
  }
}
