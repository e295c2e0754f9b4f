package influence.neo4j.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import influence.core.runtime.MemoryBudget;
import influence.core.runtime.Reservation;
import org.junit.jupiter.api.Test;
import org.neo4j.memory.MemoryGroup;
import org.neo4j.memory.MemoryLimitExceededException;
import org.neo4j.memory.MemoryPool;
import org.neo4j.memory.MemoryPools;

class ServerHeapTest {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  private static MemoryPool pool(double share) {
    return new MemoryPools()
        .pool(MemoryGroup.TRANSACTION, (long) (share * (double) HEAP), "the pool");
  }

  @Test
  void whicheverComesSecondIsRefused() {
    MemoryPool transactions = pool(0.7);
    MemoryBudget budget = ServerHeap.budget(0, transactions);
    try (Reservation first = budget.reserve(HEAP / 2, "a projection")) {
      assertThatThrownBy(() -> transactions.reserveHeap(HEAP / 4))
          .isInstanceOf(MemoryLimitExceededException.class);
      assertThatThrownBy(() -> budget.reserve(1, "more"))
          .message()
          .containsOnlyOnce("server.memory.influence.limit");
    }
    assertThat(transactions.usedHeap()).isZero();
    transactions.reserveHeap(HEAP / 2);
    assertThatThrownBy(() -> budget.reserve(HEAP / 4, "a projection"))
        .hasMessageContaining("Running transactions hold the rest");
    assertThat(budget.free())
        .isCloseTo(HEAP / 5 - transactions.totalSize() / 20, within(24L << 20));
  }

  @Test
  void aSmallPoolIsLeftToTheTransactions() {
    MemoryPool transactions = pool(0.1);
    assertThat(ServerHeap.budget(0, transactions).reserve(HEAP / 2, "a projection").bytes())
        .isEqualTo(HEAP / 2);
    assertThat(transactions.usedHeap()).isZero();
  }

  @Test
  void noLimitTakesTheLastOfThePool() {
    MemoryPool transactions = pool(0.7);
    MemoryBudget budget = ServerHeap.budget(HEAP, transactions);
    assertThat(budget.limit()).isBetween(HEAP / 2, HEAP / 10 * 9);
    transactions.reserveHeap(2 << 20);
    budget.reserve(budget.free(), "a projection");
    assertThat(transactions.free()).isGreaterThanOrEqualTo(24 << 20);
    assertThatThrownBy(() -> budget.reserve(1, "more"))
        .hasMessageContainingAll("and transactions 2.0 MiB", "drop projections")
        .hasMessageNotContaining("Running transactions hold the rest");
  }
}
