package dev.botsieve.classify.request;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TargetLookTest {
  @Test
  void aTargetIsNotTakenForAnotherWithItsHash() {
    String secret = "/.env";
    String harmless = "/.fOv";
    assertThat(harmless).hasSameHashCodeAs(secret);

    for (int i = 0; i < 2; i++) {
      assertThat(TargetLook.of(secret).hasProbeTerm).isTrue();
      assertThat(TargetLook.of(harmless).hasProbeTerm).isFalse();
      assertThat(TargetLook.of(harmless).parts().path()).isEqualTo(harmless);
    }
  }

  @Test
  void aLongTargetIsReadAlikeButNotKept() {
    String target = "/favicon.ico?utm_source=" + "x".repeat(300);

    assertThat(TargetLook.of(target)).isNotSameAs(TargetLook.of(target));
    assertThat(TargetLook.of(target).parts())
        .isEqualTo(
            new TargetLook.Parts("/favicon.ico", RequestKind.ASSET, RequestKind.ASSET, true, true));
  }
}
