# A start for your own configuration: botsieve run --config botsieve.yaml
# Lines that begin with "#" and no space are settings that you can switch on.
# docs/reference/configuration.md lists them all. BOTSIEVE_* variables and --set outrank this file.

kafka:
  bootstrap.servers: localhost:9092
  # Any other key here goes to the Kafka clients. Keep secrets in variables, such as
  # BOTSIEVE_KAFKA_SASL_JAAS_CONFIG.
  #security.protocol: SASL_SSL
  #sasl.mechanism: SCRAM-SHA-512

topics:
  # Partitions bound how many threads, over all instances, can share the work.
  partitions: 12
  #replicas: 3
  #prefix: shop.

# With json, no registry is needed.
output.format: avro
schema.registry.url: http://localhost:8081

processing:
  threads: 2
  #guarantee: exactly-once

# Local state. It is rebuilt from Kafka if lost.
#data.dir: /var/lib/botsieve

http:
  port: 8080
  # Instances on several machines must reach each other. That also needs BOTSIEVE_HTTP_TOKEN.
  #host: 0.0.0.0
  #advertised-host: sieve-1.example.net

# Whose X-Forwarded-For is believed. Behind a CDN, add its name, such as cloudflare, or its ranges.
proxies.trusted: [loopback, private]

# Fetch the operators' address lists. Without them, no crawler is verified or shown an impostor.
#sync.interval: PT6H

# Each handler has a topic, bot-verdicts.<handler>. Run "topics create" after adding one.
dispatch:
  #bots.googlebot: google
  #types.ai-training: ai
  #worktime: 08:00-20:00
  #zone: Europe/Lisbon

mru:
  length: 4
  #lengths.report: 10
  # Forget users who stay away this long.
  #idle-expiry: P90D

# Report clients that act like bots to bot-suspects.
#behaviour.enabled: true
