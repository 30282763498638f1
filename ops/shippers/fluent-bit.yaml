# fluent-bit --config fluent-bit.yaml. The directory /var/lib/fluent-bit must exist.
#
# Fluent Bit counts a line as sent once its Kafka client holds it, in memory. So a stop while Kafka
# is away loses up to queue.buffering.max.messages lines. It also skips the rest of a file that is
# rotated while it is stopped.
service:
  storage.path: /var/lib/fluent-bit/botsieve
  # The longest pause between tries, in seconds. The default is over half an hour.
  scheduler.cap: 30

pipeline:
  inputs:
    - name: tail
      tag: access
      path: /var/log/nginx/access.log
      db: /var/lib/fluent-bit/botsieve.db
      read_from_head: true
      # While Kafka is away, lines wait on disk, without a limit. In memory they would not outlast
      # a restart, and a full buffer would pause the reading over a rotation.
      storage.type: filesystem
      # It drops a rotated file after so many seconds, read or not. The default is 5.
      rotate_wait: 600
      # A longer line is skipped. By default one over 32 kB ends the reading of the file.
      buffer_max_size: 256k
      skip_long_lines: true

  outputs:
    # Sends {"@timestamp": ..., "log": "the line"}. Botsieve parses the line.
    - name: kafka
      match: access
      brokers: localhost:9092
      topics: request-events
      format: json
      # Wait for Kafka without a limit. By default lines are dropped after one retry, or 5 minutes.
      retry_limit: no_limits
      queue_full_retries: 0
      rdkafka.message.timeout.ms: 0
      # And for a topic that is not yet made, for an hour, which is the most.
      rdkafka.topic.metadata.propagation.max.ms: 3600000
      rdkafka.queue.buffering.max.messages: 10000
      rdkafka.request.required.acks: -1
      rdkafka.compression.codec: lz4
