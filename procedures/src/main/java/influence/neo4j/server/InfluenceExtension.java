package influence.neo4j.server;

import influence.core.runtime.MemoryBudget;
import influence.neo4j.store.DeletionFeed;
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

/** Gives each database its {@link DatabaseState} from start to stop, and reports its deletions. */
public final class InfluenceExtension extends ExtensionFactory<InfluenceExtension.Dependencies> {
  private static final Map<DatabaseManagementService, MemoryBudget> BUDGETS =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** What Neo4j supplies. */
  public interface Dependencies {
    DatabaseManagementService server();

    GraphDatabaseService database();

    Config config();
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
    MemoryBudget budget = BUDGETS.computeIfAbsent(server, key -> InfluenceSettings.budget(limit));
    DeletionFeed deletions = new DeletionFeed();
    return new LifecycleAdapter() {
      @Override
      public void start() {
        server.registerTransactionEventListener(database.databaseName(), deletions);
        DatabaseState.start(database, budget, deletions);
      }

      @Override
      public void stop() {
        DatabaseState.stop(database);
        server.unregisterTransactionEventListener(database.databaseName(), deletions);
      }
    };
  }
}
