# From the root of a checkout: docker build -f ops/docker/Dockerfile -t botsieve .
# Podman and Buildah keep the health check only with --format docker.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY .mvn .mvn
COPY LICENSE pom.xml ./
COPY schemas schemas
COPY src/assembly src/assembly
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 \
    mvn --batch-mode --no-transfer-progress -Dmaven.test.skip -P-analysis package \
    && mkdir package \
    && tar -xzf target/botsieve-*.tar.gz -C package --strip-components=1

FROM eclipse-temurin:17-jre
RUN groupadd --gid 10001 botsieve \
    && useradd --uid 10001 --gid 10001 --home-dir /var/lib/botsieve --create-home botsieve
COPY --from=build /build/package /opt/botsieve
COPY ops/docker/healthcheck /opt/botsieve/libexec/healthcheck

# Listening beyond loopback requires BOTSIEVE_HTTP_TOKEN. Half of the memory is left for RocksDB
# and the JVM's own needs.
ENV PATH=/opt/botsieve/bin:$PATH \
    BOTSIEVE_DATA_DIR=/var/lib/botsieve \
    BOTSIEVE_HTTP_HOST=0.0.0.0 \
    JAVA_OPTS="-XX:MaxRAMPercentage=50 -XX:+ExitOnOutOfMemoryError"

# Numeric, so that Kubernetes can see that it is not root.
USER 10001:10001
WORKDIR /var/lib/botsieve
# With a read-only root, /tmp must be writable and allow execution: native code is unpacked there.
VOLUME /var/lib/botsieve
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=2m CMD ["bash", "/opt/botsieve/libexec/healthcheck"]
ENTRYPOINT ["botsieve"]
CMD ["run"]
