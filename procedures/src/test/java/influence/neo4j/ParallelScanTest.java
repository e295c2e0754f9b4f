package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.runtime.Job;
import influence.core.runtime.MemoryBudget;
import influence.neo4j.store.CommitFeed;
import influence.neo4j.store.Internals;
import influence.neo4j.store.KernelScan;
import influence.neo4j.store.ReadSet;
import influence.neo4j.store.Store;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.Test;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.connectioninfo.ClientConnectionInfo;
import org.neo4j.internal.kernel.api.security.AbstractSecurityLog;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.AuthSubject;
import org.neo4j.internal.kernel.api.security.LoginContext;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.database.PrivilegeDatabaseReference;
import org.neo4j.kernel.impl.api.security.OverriddenAccessMode;
import org.neo4j.kernel.impl.api.security.RestrictedAccessMode;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.logging.NullLog;

/**
 * The kernel's parallel scan against the public API, which a transaction with changes falls back
 * on.
 */
class ParallelScanTest extends DatabaseTest {
  /** Enough relationships for several parts, with repeats, self loops, gaps and a rare type. */
  private static void createNetwork() {
    run(
        """
        UNWIND range(0, 999) AS i CREATE (n:User {i: i}) FOREACH (x IN CASE WHEN i % 10 = 0 THEN [1] ELSE [] END | REMOVE n:User SET n:Other)
        WITH collect(n) AS nodes
        UNWIND range(1, 70000) AS j
        WITH j, nodes[j * j % 997] AS a, nodes[(j * 31 + j / 1000) % 1000] AS b
        FOREACH (x IN CASE WHEN j % 50 = 0 THEN [1] ELSE [] END | CREATE (a)-[:RARE {w: 0.5}]->(b))
        FOREACH (x IN CASE WHEN j % 5 = 1 THEN [1] ELSE [] END | CREATE (a)-[:LIKES]->(b))
        FOREACH (x IN CASE WHEN j % 5 > 1 THEN [1] ELSE [] END | CREATE (a)-[:KNOWS {w: (j % 89) / 100.0, d: j % 7}]->(b))
        """);
    run("MATCH (:User {i: 4})-[r]->() DELETE r");
  }

  private static List<Map<String, Object>> arcs(String keys, boolean withChanges) {
    try (Transaction transaction = DB.beginTx()) {
      if (withChanges) {
        transaction.execute("MATCH (n {i: 1}) SET n.touched = true").close();
      }
      return transaction
          .execute(
              "CALL influence.graph.relationships({"
                  + keys
                  + "}) YIELD source, target, probability, delay"
                  + " RETURN source.i * 1000 + target.i AS arc, probability, delay")
          .stream()
          .toList();
    }
  }

  @Test
  void bothReadTheSame() {
    createNetwork();
    for (String keys :
        List.of(
            "concurrency: 3",
            "concurrency: 1, nodeLabels: 'User', relationshipTypes: ['KNOWS', 'LIKES'], orientation: 'UNDIRECTED', aggregation: 'COUNT'",
            "concurrency: 4, relationshipWeightProperty: 'w', defaultWeight: 0.25, orientation: 'REVERSE'",
            "relationshipTypes: 'KNOWS', model: 'CONTINUOUS_TIME', deadline: 5, delayProperty: 'd'",
            "relationshipTypes: 'RARE', probability: 'TRIVALENCY'")) {
      List<Map<String, Object>> parallel = arcs(keys, false);
      assertThat(parallel).as(keys).hasSizeGreaterThan(500).isEqualTo(arcs(keys, true));
    }
    assertRefused("CALL influence.graph.project('g', '*', '*', {relationshipWeightProperty: 'w'})")
        .hasMessageContainingAll("LIKES", "with id", "missing");
    assertThat(scanned("*", false)).isEqualTo((long) number("MATCH ()-[r]->() RETURN count(r)"));
    assertThat(scanned("KNOWS", false))
        .isEqualTo((long) number("MATCH ()-[r:KNOWS]->() RETURN count(r)"));
    assertThat(scanned("RARE", false)).isEqualTo(-1);
    assertThat(scanned("*", true)).isEqualTo(-1);
  }

  @Test
  void aBoostedCallReadsWhatItsUserMayNot() {
    run("CREATE ()-[:KNOWS {w: 0.5}]->()");
    try (Transaction transaction = as("allowsRead(Property|Relationship).*", new LongAdder())) {
      KernelTransaction kernel = Internals.kernel(transaction);
      SecurityContext own = kernel.securityContext();
      try (var plain =
          kernel.overrideWith(
              own.withMode(new RestrictedAccessMode(own.mode(), AccessMode.Static.READ)))) {
        assertThat(scans(transaction, Set.of("w"))).isTrue();
      }
      AccessMode boosted = new OverriddenAccessMode(own.mode(), AccessMode.Static.READ);
      try (var within =
          kernel.overrideWith(
              own.withMode(new RestrictedAccessMode(boosted, AccessMode.Static.READ)))) {
        assertThat(scans(transaction, Set.of("w"))).isFalse();
        assertThat(scans(transaction, Set.of())).isTrue();
      }
    }
  }

  @Test
  void aRestrictedUserCostsNoScanOfTheStore() {
    run("UNWIND range(1, 1000) AS i CREATE ()-[:KNOWS]->()");
    LongAdder asked = new LongAdder();
    try (Transaction transaction = as("allowsTraverseAll.*", asked)) {
      assertThat(scans(transaction, Set.of())).isFalse();
    }
    assertThat(asked.sum()).isLessThan(100);
  }

  /** Community Edition has no roles, so this stands in for one that lacks the matching rights. */
  private static Transaction as(String denied, LongAdder asked) {
    AccessMode role =
        (AccessMode)
            Proxy.newProxyInstance(
                AccessMode.class.getClassLoader(),
                new Class<?>[] {AccessMode.class},
                (self, method, arguments) -> {
                  asked.increment();
                  return method.getName().matches(denied)
                      ? false
                      : method.invoke(AccessMode.Static.READ, arguments);
                });
    return ((GraphDatabaseAPI) DB)
        .beginTransaction(
            KernelTransaction.Type.EXPLICIT,
            new LoginContext(AuthSubject.ANONYMOUS, ClientConnectionInfo.EMBEDDED_CONNECTION) {
              @Override
              public SecurityContext authorize(
                  IdLookup lookup, PrivilegeDatabaseReference database, AbstractSecurityLog log) {
                return new SecurityContext(subject(), role, connectionInfo(), database.name());
              }
            });
  }

  private static boolean scans(Transaction transaction, Set<String> properties) {
    try (Job job = new Job(2, new MemoryBudget(0), () -> {})) {
      Store store = new Store(transaction, DB, CommitFeed.DEAF, NullLog.getInstance());
      return KernelScan.run(
          store,
          new ReadSet(Set.of(), Set.of("KNOWS"), Set.of(), properties),
          () -> relationship -> true,
          job);
    }
  }

  /** The relationships that the kernel's scan shows, or -1 if it leaves them to the public API. */
  private static long scanned(String type, boolean withChanges) {
    LongAdder count = new LongAdder();
    try (Transaction transaction = DB.beginTx();
        Job job = new Job(2, new MemoryBudget(0), () -> {})) {
      if (withChanges) {
        transaction.createNode();
      }
      Store store = new Store(transaction, DB, CommitFeed.DEAF, NullLog.getInstance());
      KernelScan.Part counter =
          relationship -> {
            count.increment();
            return true;
          };
      return KernelScan.run(
              store, new ReadSet(Set.of(), Set.of(type), Set.of(), Set.of()), () -> counter, job)
          ? count.sum()
          : -1;
    }
  }
}
