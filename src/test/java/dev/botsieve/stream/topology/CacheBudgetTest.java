package dev.botsieve.stream.topology;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CacheBudgetTest {
  @Test
  void thePartitionsThatRunNowShareIt() {
    CacheBudget budget = new CacheBudget();
    long whole = budget.share();

    budget.join();
    budget.join();
    assertThat(budget.share()).isPositive().isEqualTo(whole / 2);

    budget.leave();
    assertThat(budget.share()).isEqualTo(whole);
  }
}
