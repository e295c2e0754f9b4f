package influence.neo4j.server;

import influence.core.runtime.MemoryBudget;
import influence.neo4j.store.CommitFeed;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.kernel.extension.ExtensionFactory;
import org.neo4j.kernel.extension.ExtensionType;
import org.neo4j.kernel.extension.context.ExtensionContext;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;
import org.neo4j.logging.Log;
import org.neo4j.logging.internal.LogService;
import org.neo4j.memory.MemoryPools;

/**
 * Gives each database its {@link DatabaseState} from start to stop, and starts the {@link WarmUp}.
 */
public final class InfluenceExtension extends ExtensionFactory<InfluenceExtension.Dependencies> {
  private static final Map<DatabaseManagementService, MemoryBudget> BUDGETS =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** What Neo4j supplies. */
  public interface Dependencies {
    DatabaseManagementService server();

    GraphDatabaseService database();

    Config config();

    MemoryPools memoryPools();

    LogService logs();
  }

  /** Neo4j's service loader calls this. */
  public InfluenceExtension() {
    super(ExtensionType.DATABASE, "influence");
  }

  @Override
  public Lifecycle newInstance(ExtensionContext context, Dependencies dependencies) {
    GraphDatabaseService database = dependencies.database();
    if (database.databaseName().equals(GraphDatabaseSettings.SYSTEM_DATABASE_NAME)) {
      return new LifecycleAdapter();
    }
    DatabaseManagementService server = dependencies.server();
    long limit = dependencies.config().get(InfluenceSettings.MEMORY_LIMIT);
    MemoryBudget budget =
        BUDGETS.computeIfAbsent(
            server,
            key ->
                ServerHeap.budget(limit, ServerHeap.transactionPool(dependencies.memoryPools())));
    boolean warmsUp = dependencies.config().get(InfluenceSettings.WARM_UP);
    Log log = dependencies.logs().getUserLog(InfluenceExtension.class);
    WarmUp warmUp = new WarmUp(database, log);
    return new LifecycleAdapter() {
      @Override
      public void start() {
        DatabaseState.start(database, budget, CommitFeed.of(server, database, log));
        if (warmsUp) {
          warmUp.start();
        }
      }

      @Override
      public void stop() {
        warmUp.stop();
        DatabaseState.stop(database);
      }
    };
  }
}
