package dev.botsieve.ops.containers;

import com.fasterxml.jackson.databind.JsonNode;
import dev.botsieve.programs.Child;
import dev.botsieve.programs.Program;
import dev.botsieve.wire.json.PlainJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Kubernetes with no node: pods are made and admitted, in a restricted namespace, but not run. */
final class ControlPlane implements AutoCloseable {
  static final String NAMESPACE = "shop";

  private static final String CONFIG =
      """
      apiVersion: v1
      kind: Config
      current-context: test
      contexts: [{name: test, context: {cluster: test, user: test, namespace: %s}}]
      users: [{name: test, user: {token: made-up}}]
      clusters:
        - name: test
          cluster: {server: "https://127.0.0.1:6443", certificate-authority: apiserver.crt}
      """;

  private final PrivateNetwork network;
  private final Path directory;
  private final List<Child> parts = new ArrayList<>();

  ControlPlane(PrivateNetwork network, Path directory) {
    this.network = network;
    this.directory = directory;
  }

  void start() throws IOException {
    Files.writeString(directory.resolve("config"), CONFIG.formatted(NAMESPACE));
    Files.writeString(directory.resolve("tokens"), "made-up,test,1,system:masters\n");
    Program.run(directory, "openssl", "genrsa", "-out", "accounts.key", 2048);
    launch("etcd --data-dir=etcd").await("etcd", () -> network.listens(2379));
    launch(
            """
            kube-apiserver --etcd-servers=http://127.0.0.1:2379 --cert-dir=. --token-auth-file=tokens
            --bind-address=127.0.0.1 --advertise-address=127.0.0.1 --endpoint-reconciler-type=none
            --service-cluster-ip-range=192.0.2.0/24 --service-account-issuer=https://localhost
            --service-account-key-file=accounts.key --service-account-signing-key-file=accounts.key
            """)
        .await(
            "the API server", () -> network.listens(6443) && succeeds("kubectl get --raw /readyz"));
    launch(
        """
        kube-controller-manager --kubeconfig=config --leader-elect=false --secure-port=0
        --controllers=statefulset,serviceaccount,disruption
        """);
    shell(
            """
            kubectl create namespace %s
            kubectl label namespace %<s pod-security.kubernetes.io/enforce=restricted \
              pod-security.kubernetes.io/warn=restricted
            """
                .formatted(NAMESPACE))
        .endsWith(0);
    await("the service account", "kubectl get serviceaccount default");
  }

  /** Commands, for which {@code kubectl} is set up. */
  Program shell(String commands) {
    return network
        .program("sh", "-ec", commands)
        .with(
            Map.of(
                "KUBECONFIG", "" + directory.resolve("config"),
                "KUBECACHEDIR", "" + directory.resolve("cache")));
  }

  /** Waits until the object exists. */
  JsonNode get(String object) throws IOException {
    await(object, "kubectl get " + object);
    return PlainJson.mapper().readTree(shell("kubectl get -o json " + object).answer(""));
  }

  @Override
  public void close() {
    parts.forEach(Child::kill);
    parts.forEach(Child::close);
  }

  private void await(String what, String command) {
    parts.get(parts.size() - 1).await(what, () -> succeeds(command));
  }

  private boolean succeeds(String command) {
    try (Child child = shell(command).start()) {
      return child.awaitExit() == 0;
    }
  }

  private Child launch(String command) {
    parts.add(network.program(List.of(command.strip().split("\\s+"))).in(directory).start());
    return parts.get(parts.size() - 1);
  }
}
