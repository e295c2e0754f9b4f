package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import influence.fixtures.graph.Generators;
import influence.fixtures.neo4j.NetworkLoader;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

class JobsTest extends DatabaseTest {
  private static final String OPEN_STREAM =
      "CALL influence.skim('g', {jobId: 'mine'}) YIELD rank RETURN rank";

  @Test
  void aLimitEndsTheJob() {
    projectStars();
    long projection = reservedBytes();
    try (Transaction tx = DB.beginTx()) {
      assertThat(tx.execute(OPEN_STREAM + " LIMIT 2").stream()).hasSize(2);
      assertThat(reservedBytes()).isEqualTo(projection);
    }
  }

  @Test
  void anAbandonedStreamIsListedUntilItsTransactionEnds() {
    projectStars();
    try (Transaction tx = DB.beginTx()) {
      tx.execute(OPEN_STREAM).next();
      assertThat(row("CALL influence.listProgress()")).containsEntry("jobId", "mine");
      assertThat(run("CALL influence.listProgress('other')")).isEmpty();
    }
    assertThat(run("CALL influence.listProgress()")).isEmpty();
  }

  @Test
  @Timeout(60)
  void aPausedStreamIsFreedWhenItIsTerminated() throws InterruptedException {
    projectStars();
    try (Transaction tx = DB.beginTx()) {
      Result rows = tx.execute(OPEN_STREAM);
      rows.next();
      run("CALL influence.graph.drop('g')");
      tx.terminate();
      while (reservedBytes() > 0 || !state().jobs().isEmpty()) {
        Thread.sleep(10);
      }
      assertThatThrownBy(() -> rows.stream().toList()).hasMessageContaining("terminated");
    }
  }

  @Test
  void aDroppedGraphStaysReservedWhileAJobUsesIt() {
    projectStars();
    try (Transaction tx = DB.beginTx()) {
      Result rows = tx.execute(OPEN_STREAM);
      rows.next();
      long during = reservedBytes();

      run("CALL influence.graph.drop('g')");

      assertThat(reservedBytes()).isEqualTo(during);
      assertThat(rows.stream()).hasSize(11);
    }
    assertThat(reservedBytes()).isZero();
  }

  @Test
  void workBeyondTheOperatorsLimitIsRefused() {
    NetworkLoader.load(DB, Generators.uniform(5000, 5000, 1), "User", "KNOWS");

    assertRefused("CALL influence.skim({}, {instances: 1000000})")
        .hasMessageContainingAll("is free", "server.memory.influence.limit");
  }

  @Test
  void terminationEndsARunningJob() throws Exception {
    NetworkLoader.load(DB, Generators.uniform(2000, 20_000, 1), "User", "KNOWS");
    run("CALL influence.graph.project('g', '*', '*', {probability: 0.1})");
    try (Transaction tx = DB.beginTx()) {
      Future<?> call =
          inBackground(
              () -> tx.execute("CALL influence.skim.stats('g', {sketchSize: 20000})").next());
      while (state().jobs().isEmpty() && !call.isDone()) {
        Thread.sleep(1);
      }
      tx.terminate();

      assertThatThrownBy(call::get).hasMessageContaining("terminated");
    }
  }
}
