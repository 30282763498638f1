# vector --config vector.yaml
data_dir: /var/lib/vector

sources:
  access_log:
    type: file
    # The second lets it finish a file that was rotated while it was stopped. A first start sends
    # that file too.
    include: [/var/log/nginx/access.log, /var/log/nginx/access.log.1]
    oldest_first: true
    # A longer line is skipped.
    max_line_bytes: 262144

sinks:
  botsieve:
    type: kafka
    inputs: [access_log]
    bootstrap_servers: localhost:9092
    topic: request-events
    compression: lz4
    # Wait for Kafka without a limit. By default lines are dropped after 5 minutes.
    message_timeout_ms: 0
    librdkafka_options:
      # And for a topic that is not yet made, for an hour, which is the most.
      topic.metadata.propagation.max.ms: "3600000"
    # The line alone. Botsieve parses it.
    encoding: {codec: text}
    # The position in the file advances only when Kafka acknowledges a line.
    acknowledgements: {enabled: true}
