package dev.botsieve.classify.request;

import dev.botsieve.classify.matching.TokenAutomaton;
import dev.botsieve.schema.RequestEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A request that looks for a way in, and not for anything that the site offers. The status tells as
 * much as the path: people ask for {@code wp-login.php} where there is one.
 */
public enum Probe {
  /** For a file of secrets, or with an exploit in its target. */
  SECRET,
  /** For a product's pages, which the site does not have. */
  SOFTWARE,
  /** For a product's login or console, which the site may have. That is odd only in context. */
  ENTRANCE;

  private enum Listed {
    /** Anywhere in the target. */
    EXPLOIT(
        """
        ../etc/passwd ..%2fetc%2fpasswd ../proc/self/ ../windows/win.ini /.%2e/ /%2e%2e/ %%32%65
        ${jndi: %24%7bjndi $%7bjndi allow_url_include auto_prepend_file xdebug_session_start=phpstorm
        invokefunction&function= eval-stdin.php pearcmd ;wget+ ;wget%20 cd+/tmp cd%20/tmp
        """),
    /** The start of a segment, as in all that follow. */
    SECRET_FILE(
        """
        .env .git .git-credentials .gitconfig .svn .hg .bzr .aws .azure .ssh .docker .kube .npmrc
        .netrc .htpasswd .htaccess .bash_history .ds_store .vscode .idea .ftpconfig sftp-config.json
        wp-config.php wp-config.bak wp-config.old id_rsa id_ed25519 etc/passwd etc/shadow
        """),
    /** Where a product lets its owner in. */
    ENTRANCE(
        """
        wp-login.php xmlrpc.php wp-admin wlwmanifest.xml phpmyadmin adminer.php phpinfo.php phpinfo
        administrator/index.php manager/html actuator/env actuator/gateway actuator/heapdump
        _profiler _ignition boaform hnap1 gponform cgi-bin/luci +cscoe+ dana-na global-protect
        """),
    PRODUCT(
        """
        wp-content wp-includes wp-json wp-cron.php wp-signup.php telescope/requests
        debug/default/view vendor/phpunit remote/fgt_lang vpn/index.html logon/logonpoint setup.cgi
        v2/_catalog containers/json _all_dbs shell.php web.config docker-compose.yml
        """),
    /** Only as the first segment, since an article or a tag may have such a name. */
    PRODUCT_AT_ROOT(
        """
        pma myadmin mysqladmin adminer administrator actuator server-status owa ecp solr geoserver
        jenkins jmx-console invoker wls-wsat hudson druid nacos webui remote/login sslvpn goform
        info.php
        """);

    private final String words;

    Listed(String words) {
      this.words = words;
    }
  }

  private record Term(String text, Listed list) {}

  /** Built on first use, which most commands never make. */
  private static final class Terms {
    static final List<Term> ALL = terms();
    static final TokenAutomaton AUTOMATON =
        new TokenAutomaton(ALL.stream().map(Term::text).toList());
  }

  /** Null for an ordinary request. */
  public static @Nullable Probe of(RequestEvent request) {
    String target = request.getPath();
    if (target == null || !TargetLook.of(target).hasProbeTerm) {
      return null;
    }
    Search search = new Search(request, target);
    Terms.AUTOMATON.scan(target, search);
    return search.worst;
  }

  /** Whether any request for this target could be a probe. */
  static boolean hasTerm(String target) {
    boolean[] found = {false};
    Terms.AUTOMATON.scan(target, (token, start, end) -> found[0] = true);
    return found[0];
  }

  private static List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    for (Listed list : Listed.values()) {
      for (String word : Target.words(list.words)) {
        terms.add(new Term(list == Listed.EXPLOIT ? word : "/" + word, list));
      }
    }
    return List.copyOf(terms);
  }

  private static final class Search implements TokenAutomaton.Listener {
    /** Each match may read the whole target again, so their number is capped. */
    private static final int MATCHES = 16;

    private final RequestEvent request;
    private final String target;
    private int matches;
    private @Nullable Probe worst;

    Search(RequestEvent request, String target) {
      this.request = request;
      this.target = target;
    }

    @Override
    public void found(int token, int start, int end) {
      Probe probe = ++matches > MATCHES ? null : judge(Terms.ALL.get(token).list, start, end);
      if (probe != null && (worst == null || probe.compareTo(worst) < 0)) {
        worst = probe;
      }
    }

    private @Nullable Probe judge(Listed list, int start, int end) {
      if (list == Listed.EXPLOIT) {
        return SECRET;
      }
      String path = Target.path(target);
      if (end > path.length() || !endsName(path, end, list) || !isBrowsersMethod()) {
        return null;
      }
      int status = Objects.requireNonNullElse(request.getStatus(), 0);
      boolean atRoot = path.chars().limit(start).allMatch(c -> c == '/');
      if (list == Listed.SECRET_FILE) {
        // Deeper down, a code host or a wiki may really have a page of that name.
        return atRoot || (status > 300 && status != 304) ? SECRET : null;
      }
      if (isWordPressApp() || (list == Listed.PRODUCT_AT_ROOT && !atRoot)) {
        return null;
      }
      boolean missing = status == 404 || status == 410;
      boolean refused = status == 400 || status == 403 || status == 405 || status == 444;
      RequestKind kind = PageRule.USUAL.kindOf(request);
      if (list == Listed.ENTRANCE && kind != RequestKind.ASSET && !path.endsWith("-ajax.php")) {
        return missing || (refused && !isReferred()) ? SOFTWARE : ENTRANCE;
      }
      // A site that has the product has its broken links too, to images and uploads above all.
      boolean linkable = kind == RequestKind.ASSET || path.contains("/uploads/");
      boolean script = path.endsWith(".php") && kind == RequestKind.PAGE;
      return (missing || refused)
              && (script ? missing || !isReferred() : !linkable && !isReferred())
          ? SOFTWARE
          : null;
    }

    /** A secret's copies have endings, such as {@code .env.bak} and {@code .env_old}. */
    private static boolean endsName(String path, int end, Listed list) {
      if (end == path.length()) {
        return true;
      }
      char next = path.charAt(end);
      return list == Listed.SECRET_FILE ? !Character.isLetter(next) : next == '/' || next == ';';
    }

    /** WebDAV clients ask for hidden files all day. */
    private boolean isBrowsersMethod() {
      String method = Objects.requireNonNullElse(request.getMethod(), "GET");
      return method.equals("GET") || method.equals("POST") || method.equals("HEAD");
    }

    private boolean isWordPressApp() {
      String agent = request.getUserAgent();
      return agent != null && (agent.contains("wp-") || agent.contains("WordPress"));
    }

    private boolean isReferred() {
      return Target.isReferred(request);
    }
  }
}
