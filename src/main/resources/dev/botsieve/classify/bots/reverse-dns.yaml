# The reverse names of the catalogue's bots, by the operator's page that documents them. A bot also
# has the domains of those in its verifiedBy.
#
# dnsComplete is for bots of which the page says that a request without such a name is not theirs.
# Agents that an operator has retired or never listed only verify. Programs that anyone can run or
# direct, such as App Engine's, have no entry.

# Not all of google.com: google-proxy-* fetches what anyone asks for, and other hosts do not crawl.
# The next entry keeps those from being accused.
- page: https://developers.google.com/crawling/docs/crawlers-fetchers/verifying-googlebot
  dnsDomains: [googlebot.com, rate-limited-proxy-*.google.com]
  dnsComplete: true
  bots: [googlebot, google-special-crawlers]
# These fetchers also come from gae.googleusercontent.com, as does any customer's application.
- page: https://developers.google.com/crawling/docs/crawlers-fetchers/verifying-googlebot
  dnsDomains: [google.com]
  bots: [google-user-triggered-fetchers, googleimageproxy]

- page: https://www.bing.com/webmaster/help/how-to-verify-bingbot-3905dc26
  dnsDomains: [search.msn.com]
  dnsComplete: true
  bots: [bingbot]
- page: https://www.bing.com/webmaster/help/how-to-verify-bingbot-3905dc26
  dnsDomains: [search.msn.com]
  bots: [msnbot, adidxbot, bingpreview, bingvideopreview, microsoftpreview]

- page: https://support.apple.com/en-us/119829
  dnsDomains: [applebot.apple.com]
  dnsComplete: true
  bots: [applebot]

- page: https://yandex.com/support/webmaster/robot-workings/check-yandex-robots.html
  dnsDomains: [yandex.ru, yandex.net, yandex.com]
  dnsComplete: true
  bots: [yandexbot, yandeximages, yandexvideo, yandexmedia, yandexmobilebot, yandexnews,
    yandexblogs, yandexfavicons, yandexrenderresourcesbot, yandexaccessibilitybot, yandexmarket,
    yandexdirect, yadirectfetcher, yandexadditional, yandexmetrika, yandexwebmaster]

- page: https://help.baidu.com/question?prod_id=99&class=0&id=3001
  dnsDomains: [baidu.com, baidu.jp]
  dnsComplete: true
  bots: [baiduspider]

- page: https://aspiegel.com/petalbot
  dnsDomains: [petalsearch.com, aspiegel.com]
  dnsComplete: true
  bots: [petalbot]

- page: https://ahrefs.com/robot
  dnsDomains: [ahrefs.com, ahrefs.net]
  dnsComplete: true
  bots: [ahrefsbot]

- page: https://www.mojeek.com/bot.html
  dnsDomains: [mojeek.com]
  dnsComplete: true
  bots: [mojeekbot]

- page: https://help.coccoc.com/en/search-engine/coccoc-robots
  dnsDomains: [coccoc.com]
  dnsComplete: true
  bots: [coccocbot]

# These two leave the forward look-up out, or optional.
- page: https://help.qwant.com/bot/
  dnsDomains: [qwant.com]
  bots: [qwantbot]
- page: https://napoveda.seznam.cz/en/seznambot-crawler
  dnsDomains: [seznam.cz]
  bots: [seznambot]

# Its IPv6 addresses have no names.
- page: https://commoncrawl.org/ccbot
  dnsDomains: [crawl.commoncrawl.org]
  bots: [ccbot]

# Genuine requests of the rest are known to fail the check, or the page promises nothing.
- page: https://developer.amazon.com/support/amazonbot
  dnsDomains: [crawl.amazonbot.amazon]
  bots: [amazonbot]
- page: http://www.ysearchblog.com/2007/06/05/yahoo-search-crawler-slurp-has-a-new-address-and-signature-card/
  dnsDomains: [crawl.yahoo.net]
  bots: [yahoo-slurp]
- page: https://help.pinterest.com/en/business/article/pinterest-crawler
  dnsDomains: [pinterest.com]
  bots: [pinterestbot]
- page: https://searchadvisor.naver.com/guide/seo-basic-firewall
  dnsDomains: [naver.com]
  bots: [yeti]
# No page of Sogou's is known to give this domain, but it lies under Sogou's own.
- dnsDomains: [crawl.sogou.com]
  bots: [sogou-web-spider]
