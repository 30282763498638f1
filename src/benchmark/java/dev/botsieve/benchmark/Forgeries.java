package dev.botsieve.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.classify.identity.signatures.SignatureKey;
import dev.botsieve.schema.BotDefinition;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.wire.json.PlainJson;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.bouncycastle.math.ec.rfc8032.Ed25519;

/** Signatures that name a known key, are in their time and all differ, so only a check tells. */
final class Forgeries {
  private static final String KEY = key();
  private static final String KEY_ID = SignatureKey.parse(KEY).thumbprint();

  private Forgeries() {}

  /** Publishes the key that they name, and gives the setting with which a job reads it. */
  static String define(Stage stage) {
    BotDefinition signer =
        BotDefinition.newBuilder().setBotId("signer").setSignatureKeys(List.of(KEY)).build();
    try (var producer = stage.producer(0)) {
      var unused =
          producer.send(
              new ProducerRecord<>(
                  stage.topics.definitions(), "signer".getBytes(UTF_8), PlainJson.write(signer)));
    }
    return "topics.names.bot-definitions=" + stage.topics.definitions();
  }

  /** In the form and size of ChatGPT agent's. */
  static void addTo(RequestEvent request) {
    SplittableRandom random = new SplittableRandom(Workload.indexOf(request));
    byte[] nonce = new byte[64];
    byte[] signature = new byte[Ed25519.SIGNATURE_SIZE];
    random.nextBytes(nonce);
    random.nextBytes(signature);
    // A scalar that is too large would be refused at a glance.
    signature[signature.length - 1] &= 0x0f;
    long created = request.getTime().getEpochSecond();
    Base64.Encoder base64 = Base64.getEncoder();
    request.setHost("shop.example");
    request.setHeaders(
        Map.of(
            "signature-agent",
            "\"https://signer.example\"",
            "signature",
            "sig1=:" + base64.encodeToString(signature) + ":",
            "signature-input",
            "sig1=(\"@authority\" \"@method\" \"@path\" \"signature-agent\");created=%d;expires=%d;keyid=\"%s\";nonce=\"%s\";tag=\"web-bot-auth\";alg=\"ed25519\""
                .formatted(created, created + 3600, KEY_ID, base64.encodeToString(nonce))));
  }

  private static String key() {
    byte[] point = new byte[Ed25519.PUBLIC_KEY_SIZE];
    Ed25519.generatePublicKey(new byte[Ed25519.SECRET_KEY_SIZE], 0, point, 0);
    return "{\"kty\":\"OKP\",\"crv\":\"Ed25519\",\"x\":\"%s\"}"
        .formatted(Base64.getUrlEncoder().withoutPadding().encodeToString(point));
  }
}
