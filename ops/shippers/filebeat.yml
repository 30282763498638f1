# filebeat -c "$PWD/filebeat.yml"
filebeat.inputs:
  - type: filestream
    id: botsieve-access-log
    # The second lets it finish a file that was rotated. A first start sends that file too.
    paths: [/var/log/nginx/access.log, /var/log/nginx/access.log.1]
    # A file is known by its first bytes, and is not read until it has so many. By default version 9
    # waits for 1024, and version 8 goes by the inode, whose reuse makes it skip lines.
    file_identity.fingerprint: ~
    prospector.scanner.fingerprint: {enabled: true, length: 256}
    # By default it lets go of a file that is deleted, read or not.
    close.on_state_change.removed: false
    clean_removed: false
    # A longer line is cut, and Botsieve rejects it. By default the output drops one over 1 MB.
    message_max_bytes: 262144

output.kafka:
  hosts: ["localhost:9092"]
  topic: request-events
  # The oldest protocol that Kafka 4 speaks.
  version: "2.1.0"
  # Wait for Kafka without a limit, and for all replicas.
  max_retries: -1
  required_acks: -1
  compression: lz4
  # The line alone. Botsieve parses it.
  codec.format:
    string: "%{[message]}"
