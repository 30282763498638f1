package dev.botsieve.classify.request;

import dev.botsieve.schema.RequestEvent;
import java.util.Map;

/** The attribute by which a request says that its log line ended in the middle of the agent. */
public final class CutAgent {
  public static final String ATTRIBUTE = "cut";
  public static final String VALUE = "userAgent";

  private CutAgent() {}

  public static boolean isIn(RequestEvent request) {
    Map<String, String> attributes = request.getAttributes();
    return attributes != null && !attributes.isEmpty() && VALUE.equals(attributes.get(ATTRIBUTE));
  }
}
