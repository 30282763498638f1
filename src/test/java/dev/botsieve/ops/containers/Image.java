package dev.botsieve.ops.containers;

import com.fasterxml.jackson.databind.JsonNode;
import dev.botsieve.ops.Built;
import dev.botsieve.ops.Examples;
import dev.botsieve.programs.Program;
import dev.botsieve.wire.json.PlainJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What Buildah makes of the Dockerfile. Nothing is pulled: each base image is an empty system that
 * borrows this machine's {@code /usr}, and its Maven hands over the package that is already built.
 *
 * @param root the image's files
 * @param config its entry point, variables, user and so on
 */
record Image(Path root, JsonNode config) {
  private static final String BASE =
      """
      mkdir -p base/etc base/usr base/tmp base/var/lib base/dev base/proc maven
      for name in bin sbin lib lib64; do ln -s "usr/$name" "base/$name"; done
      cp -a /etc/passwd /etc/group /etc/login.defs /etc/alternatives /etc/java* base/etc
      touch base/etc/hosts
      cp "$1" maven
      echo 'test -f pom.xml && mkdir target && cp /maven/*.tar.gz target' >maven/mvn
      chmod +x maven/mvn
      """;

  static Image build(Path directory) throws IOException {
    Program.run(directory, "sh", "-ec", BASE, "sh", Built.file(".tar.gz"));
    Path file = Examples.path("docker/Dockerfile");
    String base = buildah(directory, "from", "scratch");
    buildah(directory, "add", base, directory.resolve("base"), "/");
    buildah(directory, "config", "--env", "PATH=/maven:/usr/sbin:/usr/bin", base);
    for (var from :
        Pattern.compile("(?m)^FROM (\\S+)").matcher(Files.readString(file)).results().toList()) {
      buildah(directory, "commit", base, from.group(1));
    }
    buildah(
        directory,
        List.of("build", "--pull-never", "--isolation=chroot", "--format=docker", "--tag=botsieve"),
        List.of("--volume=/usr:/usr:ro", "--volume=" + directory.resolve("maven") + ":/maven:ro"),
        List.of("--file", file, "."));
    String container = buildah(directory, "from", "--pull-never", "botsieve");
    JsonNode facts = PlainJson.mapper().readTree(buildah(directory, "inspect", container));
    return new Image(Path.of(buildah(directory, "mount", container)), facts.at("/Docker/config"));
  }

  static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  /** With the vfs driver, an image is a plain directory, and nothing is left mounted. */
  private static String buildah(Path directory, Object... arguments) throws IOException {
    List<Object> store =
        List.of("--root", directory.resolve("store"), "--runroot", directory.resolve("run"));
    return new Program("buildah", "--storage-driver=vfs", store, List.of(arguments))
        .with(Map.of("TMPDIR", directory.toString()))
        .answer("")
        .strip();
  }
}
