#!/usr/bin/env bash
# How Java is started. Sourced by the package's bin/botsieve and by the checkout's ./botsieve.

fail() {
  echo "botsieve: $1" >&2
  exit 1
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null ||
  fail "running needs Java 17 or later, and '$java' was not found; install it or set JAVA_HOME"

# little ARGUMENT... succeeds if they name files, and those come to 400 MB or less once unpacked.
little() {
  local name kilobytes total=0
  for name in "$@"; do
    [ -f "$name" ] || continue
    read -r kilobytes _ < <(du -kL -- "$name")
    case $name in
      *.gz | *.bz2 | *.zst) kilobytes=$((kilobytes * 10)) ;;
    esac
    total=$((total + kilobytes + 1))
    [ "$total" -le 400000 ] || return 1
  done
  [ "$total" -gt 0 ]
}

# tuning ARGUMENT... prints the JVM's options, which JAVA_OPTS overrides. docs/performance.md has the reasons.
tuning() {
  echo -Xlog:disable -Xlog:all=warning:stderr
  # Java refuses to start if two collectors are named.
  if [[ "${JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}" != *-XX:+Use*GC* ]]; then
    echo -XX:+UseParallelGC
  fi
  if grep -qsE '\[(always|madvise)]' /sys/kernel/mm/transparent_hugepage/enabled; then
    echo -XX:+UseTransparentHugePages
  fi
  if [ "${1:-}" = classify ]; then
    echo -XX:MaxNewSize=96m -XX:NewRatio=6
    if little "$@"; then
      echo -XX:TieredStopAtLevel=1
    fi
  fi
}

# share_classes CLASS_PATH FILE stores the classes that classify loads, if this Java can do that.
share_classes() {
  # The user's settings are kept from it, since they could start a download.
  env -i "PATH=$PATH" LC_ALL=C.UTF-8 "$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 \
    "-XX:ArchiveClassesAtExit=$2" -cp "$1" dev.botsieve.cli.Main classify >/dev/null 2>&1 \
    <<<'192.0.2.1 - - [10/Oct/2024:13:55:36 +0000] "GET / HTTP/1.1" 200 1 "-" "Mozilla/5.0 (X11) Firefox/99.0"' ||
    rm -f "$2"
}

# start ROOT CLASS_PATH [ARGUMENT...] becomes the program. The jars in ROOT/ext follow ours.
# The caller may set shared_classes to a file that share_classes made.
start() {
  local root=$1 classes=$2 options
  shift 2
  [[ $root != *:* ]] || fail "Java cannot load classes from a path with a colon; move $root"

  # In the C locale, Java would turn each non-ASCII letter of an argument into a question mark.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
  esac

  # With no delimiter, read takes every line, and then reports the end of its input.
  read -r -d '' -a options <<<"$(tuning "$@") ${JAVA_OPTS:-}" || true
  if [ "${1:-}" = classify ] && [ -f "${shared_classes:-}" ]; then
    # Another Java than the one that made the file does without it, and need not say so.
    options=("-XX:SharedArchiveFile=$shared_classes" "${options[@]}" '-Xlog:cds*=off:stderr')
  fi
  if [ -t 2 ]; then
    options+=(-Dbotsieve.terminal=true)
  fi
  exec "$java" "${options[@]}" -cp "$classes:$root/ext/*" dev.botsieve.cli.Main "$@"
}
