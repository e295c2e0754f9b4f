package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListener;
import org.neo4j.graphdb.event.TransactionEventListenerAdapter;
import org.neo4j.internal.id.IdController;

/** When the plugin listens to commits, and the commits that it could miss by starting late. */
@Timeout(60)
class ListeningTest extends DatabaseTest {
  private final List<TransactionEventListener<Object>> triggers = new ArrayList<>();

  @AfterEach
  void removeTriggers() {
    triggers.forEach(
        trigger ->
            NEO4J
                .databaseManagementService()
                .unregisterTransactionEventListener(DB.databaseName(), trigger));
    triggers.clear();
  }

  /** Runs each action once, inside the next commit. */
  private void trigger(Consumer<Transaction> before, Runnable after) {
    AtomicBoolean armed = new AtomicBoolean(true);
    TransactionEventListener<Object> trigger =
        new TransactionEventListenerAdapter<>() {
          @Override
          public Object beforeCommit(
              TransactionData data, Transaction tx, GraphDatabaseService db) {
            boolean fires = armed.getAndSet(false);
            if (fires) {
              before.accept(tx);
            }
            return fires;
          }

          @Override
          public void afterCommit(TransactionData data, Object fired, GraphDatabaseService db) {
            if (fired.equals(true)) {
              after.run();
            }
          }
        };
    triggers.add(trigger);
    NEO4J.databaseManagementService().registerTransactionEventListener(DB.databaseName(), trigger);
  }

  /** Starts to delete a, and returns once its commit is under way and waits for the gate. */
  private CompletableFuture<Object> stalledDeletion(CompletableFuture<Void> gate) {
    CompletableFuture<Void> committing = new CompletableFuture<>();
    trigger(
        tx -> {
          committing.complete(null);
          gate.join();
        },
        () -> {});
    CompletableFuture<Object> id =
        inBackground(
            () -> value("MATCH (n {name: 'a'}) WITH n, id(n) AS id DETACH DELETE n RETURN id"));
    committing.join();
    return id;
  }

  @Test
  void listensOnlyWhileSomethingHasAName() {
    createStars();
    assertThat(isListening()).isFalse();
    run("CALL influence.graph.project('g')");
    run("CALL influence.oracle.build('o', 'g')");
    run("CALL influence.graph.drop('g')");
    assertThat(isListening()).isTrue();
    run("CALL influence.oracle.drop('o')");
    assertThat(isListening()).isFalse();
  }

  @Test
  void aGraphMapNeedsNoListenerSinceNoIdIsReusedUnderItsTransaction() {
    createStars();
    try (Transaction tx = DB.beginTx()) {
      Result rows =
          tx.execute("CALL influence.skim({probability: 1}) YIELD node RETURN node.name AS name");
      assertThat(rows.next()).containsEntry("name", "a");
      assertThat(isListening()).isFalse();
      Object id = value("MATCH (n {name: 'c1'}) WITH n, id(n) AS id DETACH DELETE n RETURN id");
      for (int round = 0; round < 20; round++) {
        kernelPart(IdController.class).maintenance();
        assertThat(column("UNWIND range(1, 500) AS i CREATE (n {name: 'newcomer'}) RETURN id(n)"))
            .doesNotContain(id);
      }
      assertThat(rows.columnAs("name").stream()).hasSize(10).doesNotContain("c1", "newcomer");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CALL influence.graph.project('%s')",
        "MATCH (a)-->(b) RETURN influence.graph.project('%s', a, b)"
      })
  void aCommitThatWasUnderWayIsWaitedOut(String project) {
    createStars();
    CompletableFuture<Void> gate = new CompletableFuture<>();
    CompletableFuture<Object> id = stalledDeletion(gate);
    List<String> names = List.of("first", "second");
    var calls =
        names.stream().map(name -> inBackground(() -> run(project.formatted(name)))).toList();
    while (calls.stream().noneMatch(CompletableFuture::isDone)
        && state().jobs().stream().filter(job -> job.taskName().contains("waiting")).count() < 2) {
      Thread.onSpinWait();
    }
    gate.complete(null);
    calls.forEach(CompletableFuture::join);
    createUntilReused(id.join());
    for (String name : names) {
      run("CALL influence.skim.write('" + name + "')");
      assertThat(column("MATCH (n {name: 'newcomer'}) RETURN n.influenceRank")).containsOnlyNulls();
    }
  }

  @Test
  void aCallerThatHoldsLocksDoesNotWaitForLong() {
    createStars();
    CompletableFuture<Void> gate = new CompletableFuture<>();
    CompletableFuture<Object> id = stalledDeletion(gate);
    try {
      assertRefused(
              "MATCH (n {name: 'b'}) SET n.x = 1 WITH n CALL influence.graph.project('g') YIELD nodeCount RETURN 1")
          .hasMessageContainingAll(
              value(
                      "SHOW TRANSACTIONS YIELD transactionId AS id, elapsedTime AS age RETURN id ORDER BY age DESC LIMIT 1")
                  + " has been committing for over 3 s",
              "pass a graph map");
      assertThat(seeds("{}")).hasSize(12);
    } finally {
      gate.complete(null);
      id.join();
    }
  }

  @Test
  void anAfterTriggerDoesNotWaitForItsOwnCommit() {
    trigger(tx -> {}, () -> run("CALL influence.graph.project('g')"));
    run("CREATE (:User)");
    assertThat(row("CALL influence.graph.list()"))
        .containsEntry("nodeCount", 1L)
        .containsEntry("stale", false);
  }

  @Test
  void whatABeforeTriggerMadeIsNotWrittenFromOnceItsCommitHasGoneUnheard() {
    createStars();
    run("CALL influence.skim.write({})");
    trigger(
        tx -> {
          tx.execute("CALL influence.graph.project('g')").resultAsString();
          tx.execute("CALL influence.skim.write('g')").resultAsString();
          tx.execute("MATCH (n {name: 'a'}) DETACH DELETE n").close();
        },
        () -> {});
    run("MATCH (n {name: 'b'}) SET n.name = 'bee'");
    assertRefused("CALL influence.skim.write('g')").hasMessageContaining("Refresh it");
    run("CALL influence.graph.refresh('g')");
    assertThat(row("CALL influence.skim.write('g')")).containsEntry("seedCount", 11L);
  }
}
