# Served as /v1/openapi.json, with the version and the records of schemas/ added by OpenApiRoutes.
openapi: 3.1.0
info:
  title: Botsieve
  description: >-
    Verdicts, definitions, MRU lists and figures on recent traffic. Any instance answers for the
    whole group. The token is needed only if http.token is set. Answers may gain fields.
  license: {name: Apache-2.0, identifier: Apache-2.0}
servers:
  - url: ..
security:
  - bearer: []
  - basic: []
  - {}
paths:
  /health/live:
    get:
      operationId: live
      summary: Whether the job has not died
      tags: [operations]
      security: []
      responses:
        "200": {$ref: "#/components/responses/Up"}
        default: {$ref: "#/components/responses/Problem"}
  /health/ready:
    get:
      operationId: ready
      summary: Whether the definitions are loaded and the job runs
      tags: [operations]
      security: []
      responses:
        "200": {$ref: "#/components/responses/Up"}
        default: {$ref: "#/components/responses/Problem"}
  /metrics:
    get:
      operationId: metrics
      summary: This instance's metrics
      tags: [operations]
      responses:
        "200":
          description: In Prometheus's text format.
          content: {text/plain: {schema: {type: string}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/openapi.json:
    get:
      operationId: describe
      summary: This description
      tags: [operations]
      responses:
        "200":
          description: An OpenAPI 3.1 document.
          content: {application/json: {schema: {type: object}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/classify:
    get:
      operationId: classify
      summary: The verdict on one visitor
      description: Needs ip or userAgent. Nothing is written to Kafka or counted.
      tags: [verdicts]
      parameters:
        - $ref: "#/components/parameters/ip"
        - $ref: "#/components/parameters/userAgent"
        - $ref: "#/components/parameters/forwardedFor"
      responses:
        "200":
          description: The verdict.
          content: {application/json: {schema: {$ref: "#/components/schemas/ClassifiedEvent"}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: classifyBatch
      summary: The verdicts on a batch of requests
      tags: [verdicts]
      requestBody:
        description: Up to 4 MiB.
        required: true
        content:
          application/json:
            schema: {type: array, maxItems: 1000, items: {$ref: "#/components/schemas/RequestEvent"}}
      responses:
        "200":
          description: The verdicts, in the order of the requests.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/ClassifiedEvent"}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/explain:
    get:
      operationId: explain
      summary: A verdict with its grounds
      description: Needs ip or userAgent.
      tags: [verdicts]
      parameters:
        - $ref: "#/components/parameters/ip"
        - $ref: "#/components/parameters/userAgent"
        - $ref: "#/components/parameters/forwardedFor"
        - {name: time, in: query, schema: {type: string, format: date-time}, description: When the visitor came. Now if absent.}
        - {name: method, in: query, schema: {type: string}, description: "Such as GET, which a signature may cover."}
        - {name: path, in: query, schema: {type: string}, description: What it asked for.}
        - {name: status, in: query, schema: {type: integer, minimum: 100, maximum: 599}, description: What it was answered.}
        - {name: headers, in: query, schema: {type: string}, description: "Up to 100 of its headers, as lines of Name: value."}
      responses:
        "200":
          description: The explanation.
          content: {application/json: {schema: {$ref: "#/components/schemas/Explanation"}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/gate:
    get:
      operationId: gate
      summary: Whether a reverse proxy should let a visitor in
      description: >-
        The visitor's agent is the User-Agent header. Any query is ignored, and so is
        dispatch.worktime. X-Original-URL, -Host, -Method and -URI may stand for the X-Forwarded ones.
      tags: [verdicts]
      parameters:
        - {name: X-Forwarded-For, in: header, schema: {type: string}, description: "The visitor's address, or the hops to it. Without it, X-Real-IP or Forwarded is needed, and the proxy must remove the visitor's others."}
        - {name: X-Forwarded-Host, in: header, schema: {type: string}, description: "The host that it asked for, which every signature covers."}
        - {name: X-Forwarded-Method, in: header, schema: {type: string}, description: "Its method."}
        - {name: X-Forwarded-Uri, in: header, schema: {type: string}, description: "Its path and query."}
        - {name: X-Forwarded-Proto, in: header, schema: {type: string}, description: "Its scheme."}
      responses:
        "204":
          description: Let it in.
          headers:
            Botsieve-Verdict: {$ref: "#/components/headers/Verdict"}
            Botsieve-Bot-Id: {$ref: "#/components/headers/Finding"}
            Botsieve-Bot-Type: {$ref: "#/components/headers/Finding"}
            Botsieve-Identity: {$ref: "#/components/headers/Finding"}
            Botsieve-Proof: {$ref: "#/components/headers/Finding"}
            Botsieve-Robots: {$ref: "#/components/headers/Finding"}
            Botsieve-Handler: {$ref: "#/components/headers/Finding"}
            Botsieve-Action: {$ref: "#/components/headers/Finding"}
            Botsieve-Action-Rule: {$ref: "#/components/headers/Finding"}
        "403":
          description: The policy denies it. The headers are those of 204.
          content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/stats:
    get:
      operationId: stats
      summary: Counts of the whole group's recent requests
      description: >-
        Read back from classified-events. Reading starts with the first call, up to 500,000 records
        before the present, and stops 5 minutes after the last. 7d and 30d are instead counted all
        the time and kept in Kafka, so they can hold more than all.
      tags: [traffic]
      parameters:
        - name: window
          in: query
          description: How far back to count, by the requests' own times.
          schema: {type: string, enum: [15m, 1h, 24h, 7d, 30d, all], default: all}
      responses:
        "200":
          description: The counts.
          content: {application/json: {schema: {$ref: "#/components/schemas/Stats"}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/stats/requests:
    get:
      operationId: latestRequests
      summary: The 50 requests that were classified last
      tags: [traffic]
      parameters:
        - name: show
          in: query
          description: Which requests to list.
          schema: {type: string, enum: [all, bots, impostors, malicious], default: all}
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/RequestSummary"}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/stats/suspects:
    get:
      operationId: latestSuspects
      summary: The 50 suspects that were reported last, and the strongest clients
      tags: [traffic]
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  watching: {type: boolean, description: Whether behaviour.enabled is on.}
                  items: {type: array, items: {$ref: "#/components/schemas/Suspect"}}
                  clients: {$ref: "#/components/schemas/SuspectedClients"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/definitions:
    get:
      operationId: listDefinitions
      summary: A page of definitions, in the order of their keys
      tags: [definitions]
      parameters:
        - {name: search, in: query, schema: {type: string}, description: "Text, or an address that a range must hold."}
        - {name: source, in: query, schema: {type: string}, description: Only keys that start with this and a slash.}
        - {name: builtin, in: query, schema: {type: boolean, default: false}, description: Whether to list the catalogue too.}
        - {name: offset, in: query, schema: {type: integer, minimum: 0, default: 0}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
      responses:
        "200":
          description: The page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  total: {type: integer}
                  offset: {type: integer}
                  limit: {type: integer}
                  items: {type: array, items: {$ref: "#/components/schemas/DefinitionSummary"}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/definitions/{key}:
    parameters:
      - {name: key, in: path, required: true, schema: {type: string, maxLength: 512}, description: Its slashes may be encoded or not.}
    get:
      operationId: getDefinition
      summary: One definition
      tags: [definitions]
      responses:
        "200": {$ref: "#/components/responses/Definition"}
        "404": {$ref: "#/components/responses/Problem"}
        "422": {$ref: "#/components/responses/Problem", description: The record is stored but not valid.}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: putDefinition
      summary: Store a definition
      description: >-
        A condition is checked inside the write's transaction, so of two edits from one ETag one
        fails, on whichever instances. The answer waits up to 10 seconds for this instance to
        classify by the record.
      tags: [definitions]
      parameters:
        - $ref: "#/components/parameters/force"
        - $ref: "#/components/parameters/If-Match"
        - $ref: "#/components/parameters/If-None-Match"
      requestBody:
        description: Up to 4 MiB.
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/BotDefinition"}}}
      responses:
        "200": {$ref: "#/components/responses/Definition", description: "Replaced, and in force."}
        "201": {$ref: "#/components/responses/Definition", description: "Added, and in force."}
        "202": {$ref: "#/components/responses/Definition", description: "Stored, but not yet in force."}
        "412": {$ref: "#/components/responses/Problem", description: The condition failed.}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteDefinition
      summary: Delete a definition
      tags: [definitions]
      parameters:
        - $ref: "#/components/parameters/If-Match"
        - $ref: "#/components/parameters/If-None-Match"
      responses:
        "202": {description: "Deleted, but still in force for a moment."}
        "204": {description: Deleted.}
        "404": {$ref: "#/components/responses/Problem"}
        "412": {$ref: "#/components/responses/Problem", description: The condition failed.}
        default: {$ref: "#/components/responses/Problem"}
  /v1/definitions/import:
    post:
      operationId: importDefinitions
      summary: Import lists of definitions
      description: >-
        The files that can be read are written in one transaction. Their names must end in .txt,
        .list, .csv, .tsv, .json, .jsonl, .yaml or .yml, with or without .gz, .bz2 or .zst. Together
        they may have twice import.max-megabytes.
      tags: [definitions]
      parameters:
        - {name: bot, in: query, schema: {type: string}, description: The bot that a list of addresses belongs to.}
        - {name: type, in: query, schema: {type: string}, description: The type of every entry.}
        - {name: malicious, in: query, schema: {type: boolean}, description: Marks every entry.}
        - {name: source, in: query, schema: {type: string}, description: The first part of the keys. The file's name if absent.}
        - {name: append, in: query, schema: {type: boolean}, description: Keeps the source's records that the file lacks.}
        - {name: dryRun, in: query, schema: {type: boolean}, description: "Reports, and writes nothing."}
        - $ref: "#/components/parameters/force"
        - {name: skipInvalid, in: query, schema: {type: boolean}, description: Imports a file without its invalid entries.}
        - {name: fifthField, in: query, schema: {type: string}, description: As the setting import.fifth-field.}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file: {type: array, minItems: 1, maxItems: 10, items: {type: string, format: binary}}
      responses:
        "200": {$ref: "#/components/responses/Import"}
        "202": {$ref: "#/components/responses/Import", description: "Stored, but not yet in force."}
        "422":
          description: No file was imported.
          content: {application/problem+json: {schema: {$ref: "#/components/schemas/ImportReport"}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/users/{user}/mru:
    parameters:
      - {name: user, in: path, required: true, schema: {type: string, maxLength: 1024}}
      - $ref: "#/components/parameters/type"
      - $ref: "#/components/parameters/item"
      - $ref: "#/components/parameters/uriPattern"
      - {name: confirmUser, in: query, schema: {type: string, maxLength: 1024}, description: "The user id again. The call is then refused if a client or proxy has changed the path, as many do with two dots."}
    get:
      operationId: listItems
      summary: A user's most recently used items
      tags: [mru]
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Item"}}
                  stale: {type: boolean, description: "Whether the latest items may be missing, since the lists are moving between instances."}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: registerItem
      summary: Put an item at the top of its list
      description: Needs item. Its type is "item" unless one is given.
      tags: [mru]
      responses:
        "204": {$ref: "#/components/responses/Applied"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: clearItems
      summary: Clear a user's lists, or what type and item name
      tags: [mru]
      responses:
        "204": {$ref: "#/components/responses/Applied"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/mru:
    delete:
      operationId: clearItemsOfAll
      summary: Clear every user's lists, or what type and item name
      tags: [mru]
      parameters:
        - $ref: "#/components/parameters/type"
        - $ref: "#/components/parameters/item"
      responses:
        "204": {$ref: "#/components/responses/Applied"}
        default: {$ref: "#/components/responses/Problem"}
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, description: "The value of http.token, or for the gate, classify, explain and metrics that of http.read-token."}
    basic: {type: http, scheme: basic, description: "Any user name, with http.token as the password."}
  parameters:
    ip: {name: ip, in: query, schema: {type: string}, description: The peer's address.}
    userAgent: {name: userAgent, in: query, schema: {type: string}, description: "Empty or - if the client sent none; absent if it is not known."}
    forwardedFor: {name: forwardedFor, in: query, schema: {type: string}, description: "The X-Forwarded-For header, if ip is a trusted proxy's."}
    force: {name: force, in: query, schema: {type: boolean}, description: Stores even what would match people.}
    If-Match: {name: If-Match, in: header, schema: {type: string}, description: Only if the record has this ETag.}
    If-None-Match: {name: If-None-Match, in: header, schema: {type: string}, description: "With *, only if there is no record."}
    type: {name: type, in: query, schema: {type: string, maxLength: 256}, description: An item type.}
    item: {name: item, in: query, schema: {type: string, maxLength: 4096}, description: An item id.}
    uriPattern: {name: uriPattern, in: query, schema: {type: string, maxLength: 2048}, description: "A link with {id} in it up to 4 times, from which GET makes each item's uri. Writes ignore it."}
  headers:
    Verdict: {schema: {$ref: "#/components/schemas/Verdict"}, required: true}
    Finding: {schema: {type: string}, description: "That field of the ClassifiedEvent, URL-encoded. Absent if it is null."}
  responses:
    Problem:
      description: A refusal or a failure. After 503, try again.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Up:
      description: It is so.
      content: {application/json: {schema: {type: object, properties: {status: {const: UP}}}}}
    Applied:
      description: The change is in force, so a read on any instance shows it.
    Definition:
      description: The record.
      headers:
        ETag: {schema: {type: string}, description: The record's revision. A built-in entry has none.}
      content: {application/json: {schema: {$ref: "#/components/schemas/BotDefinition"}}}
    Import:
      description: At least one file was imported.
      content: {application/json: {schema: {$ref: "#/components/schemas/ImportReport"}}}
  schemas:
    Problem:
      type: object
      required: [title, status, detail]
      properties:
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: "The cause, and often the remedy."}
    Explanation:
      type: object
      properties:
        event: {$ref: "#/components/schemas/ClassifiedEvent"}
        identityReason: {type: [string, "null"], description: "Why a named bot is verified, an impostor or neither."}
        signature: {type: [string, "null"], description: "That its signature is valid, or why it proves nothing."}
        robotsReason: {type: [string, "null"], description: "Which line of robots.txt decided, or why none did."}
        signals: {type: array, description: "The event's signals, in plain words.", items: {$ref: "#/components/schemas/ExplainedSignal"}}
        matches:
          type: array
          description: Everything that matched, the winner first.
          items:
            type: object
            properties:
              botId: {type: string}
              definitionKey: {type: string}
              by: {type: string, enum: [signature, agent, address]}
              matched: {type: string, description: "The token, pattern or range."}
              priority: {type: integer}
              outcome: {type: string, description: "That it wins, or why it does not."}
    ExplainedSignal:
      type: object
      properties:
        name: {type: string}
        meaning: {type: string, description: A clause for people to read. Its words may change.}
    SuspectedClients:
      type: object
      description: The clients behind all suspects that were read.
      properties:
        total: {type: integer, description: A client that was forgotten and came back counts again.}
        watched: {type: [integer, "null"], description: The clients with a HUMAN or UNKNOWN request. Null if too many to count.}
        unmatched: {type: integer, description: Suspects whose requests were not read or were forgotten.}
        strongest:
          type: array
          description: Up to 50. The strong come first, and then those with most requests.
          items:
            type: object
            properties:
              clientIp: {type: string}
              clientRange: {type: string}
              userAgent: {type: [string, "null"]}
              sharedAddress: {type: boolean}
              confidence: {type: string, enum: [LIKELY, STRONG]}
              requests: {type: integer}
              time: {type: string, format: date-time, description: That of its latest suspect.}
              evidence: {type: array, items: {$ref: "#/components/schemas/ExplainedSignal"}}
              samplePaths: {type: array, items: {type: string}}
    Stats:
      type: object
      properties:
        window: {type: string}
        coverage:
          type: object
          properties:
            since: {type: [string, "null"], format: date-time, description: Only requests classified from then on are counted. Null for all that the topic held. For 7d and 30d some earlier ones may be counted too.}
            until: {type: [string, "null"], format: date-time, description: Null but for 7d and 30d. Requests classified later may not be counted yet.}
            missed: {type: [integer, "null"], description: Null but for 7d and 30d. At most how many verdicts Kafka deleted before they were counted.}
            unread: {type: integer, description: Records that are still to be read.}
            unreadable: {type: integer, description: Records that were not in Botsieve's format.}
        requests: {type: integer}
        verdicts: {type: object, description: The requests of each verdict., additionalProperties: {type: integer}}
        verified: {type: integer}
        impostors: {type: integer}
        malicious: {type: integer}
        distinctBots: {type: integer}
        bots:
          type: array
          description: The 100 busiest, with their counts of requests.
          items:
            type: object
            properties:
              botId: {type: string}
              botType: {type: [string, "null"]}
              operator: {type: [string, "null"]}
              requests: {type: integer}
              verified: {type: integer}
              impostors: {type: integer}
              malicious: {type: integer}
              bytes: {type: [integer, "null"], description: Without its impostors'.}
              impostorBytes: {type: [integer, "null"]}
              paths:
                type: array
                description: The 5 that it asked for most, without queries and without its impostors'.
                items: {type: object, properties: {path: {type: string}, requests: {type: integer}}}
              pathsError: {type: integer, description: By how much a path's requests may be too low.}
        bytes:
          type: [object, "null"]
          description: The sizes of the answers. Null, as are all other counts of bytes, if no request had a size.
          properties:
            total: {type: integer}
            namedBots: {type: integer, description: Without their impostors'.}
            impostors: {type: integer}
            undefinedBots: {type: integer}
            unsized: {type: integer, description: Requests that had no size.}
        types:
          type: array
          description: The named bots by type, the busiest first.
          items:
            type: object
            properties:
              botType: {type: string}
              requests: {type: integer}
              bytes: {type: [integer, "null"], description: Without impostors'.}
        operators:
          type: array
          description: The 100 whose bots took most bytes, and all that referred someone. Impostors are left out.
          items:
            type: object
            properties:
              operator: {type: string}
              requests: {type: integer}
              bytes: {type: [integer, "null"]}
              aiPages: {type: integer, description: Pages that its AI bots asked for.}
              referrals: {type: [integer, "null"], description: People's page views that its assistant led to. Null if that cannot be told.}
              pagesPerReferral: {type: [number, "null"], description: Null unless there are both.}
        robots:
          type: [object, "null"]
          description: Who asked for what robots.txt disallows. Null if no request was judged.
          properties:
            judged: {type: integer, description: "Named bots' requests, without their impostors'."}
            disallowed: {type: integer}
            impostors: {type: integer, description: "Impostors' disallowed requests, which are in no other figure."}
            distinctBots: {type: integer}
            bots:
              type: array
              description: The 100 with most disallowed requests.
              items:
                type: object
                properties:
                  botId: {type: string}
                  judged: {type: integer}
                  disallowed: {type: integer}
                  verified: {type: integer, description: Of the disallowed.}
                  forUser: {type: boolean, description: Whether its operator says that it acts for a user.}
                  paths:
                    type: array
                    description: The 5 disallowed that it asked for most. A final ? stands for any query.
                    items: {type: object, properties: {path: {type: string}, requests: {type: integer}}}
                  pathsError: {type: integer, description: By how much a path's requests may be too low.}
        split:
          type: object
          description: The requests of PEOPLE, DECLARED_BOTS, LIKELY_BOTS and UNKNOWN, which add up to all.
          additionalProperties: {type: integer}
        forged: {type: integer, description: The likely bots' requests that had a forged agent. The rest are suspects'.}
        suspects: {type: integer, description: Suspect records.}
        signals:
          type: array
          description: Those that most suspects had come first.
          items:
            type: object
            properties:
              name: {type: string}
              meaning: {type: string}
              requests: {type: integer}
              suspects: {type: integer}
        networks:
          type: array
          description: The 100 busiest. Empty without a network table.
          items:
            type: object
            properties:
              asn: {type: integer}
              name: {type: string}
              hosting: {type: boolean}
              requests: {type: integer}
              bots: {type: integer, description: The requests of declared and likely bots.}
        networksError: {type: integer, description: By how much a network's requests may be too low.}
        hosting: {type: integer, description: Requests from hosting networks.}
        timeline:
          type: object
          properties:
            start: {type: string, format: date-time}
            stepSeconds: {type: integer}
            undrawn: {type: integer, description: Requests whose time is missing or far from the others'.}
            split:
              type: object
              description: For each part of the split, one count for each step.
              additionalProperties: {type: array, items: {type: integer}}
            series:
              type: array
              items:
                type: object
                properties:
                  verdict: {$ref: "#/components/schemas/Verdict"}
                  botType: {type: [string, "null"]}
                  requests: {type: array, description: One count for each step., items: {type: integer}}
    RequestSummary:
      type: object
      description: Some fields of a ClassifiedEvent. A text is cut after 1,024 characters.
      properties:
        time: {type: [string, "null"], format: date-time}
        clientIp: {type: [string, "null"]}
        userAgent: {type: [string, "null"]}
        userId: {type: [string, "null"]}
        method: {type: [string, "null"]}
        path: {type: [string, "null"]}
        status: {type: [integer, "null"]}
        verdict: {$ref: "#/components/schemas/Verdict"}
        botId: {type: [string, "null"]}
        identity: {anyOf: [{$ref: "#/components/schemas/Identity"}, {type: "null"}]}
        malicious: {type: boolean}
    DefinitionSummary:
      type: object
      required: [key]
      properties:
        key: {type: string}
        problem: {type: string, description: Why the record is not in force. It then has no other fields.}
        builtin: {type: boolean}
        revision: {type: [integer, "null"]}
        botId: {type: string}
        botType: {type: [string, "null"]}
        operator: {type: [string, "null"]}
        malicious: {type: boolean}
        disabled: {type: boolean}
        expiresAt: {type: [string, "null"], format: date-time}
        rangesAsOf: {type: [string, "null"], format: date-time}
        rangesAgeSeconds: {type: [integer, "null"]}
        agentCount: {type: integer}
        agentSample: {type: array, items: {type: string}}
        rangeCount: {type: integer}
        rangeSample: {type: array, items: {type: string}}
    ImportReport:
      type: object
      required: [detail, files]
      properties:
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        files:
          type: array
          items:
            type: object
            required: [name, imported, warnings]
            properties:
              name: {type: string}
              imported: {type: boolean}
              warnings: {type: array, items: {type: string}}
              error: {type: string}
              added: {type: integer}
              changed: {type: integer}
              removed: {type: integer}
              unchanged: {type: integer}
    Item:
      type: object
      required: [itemId, itemType, time]
      properties:
        itemId: {type: string}
        itemType: {type: string}
        time: {type: string, format: date-time}
        uri: {type: string}
