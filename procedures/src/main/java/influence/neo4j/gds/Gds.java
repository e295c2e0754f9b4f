package influence.neo4j.gds;

import influence.core.runtime.InfluenceException;

/** The way in to GDS. It names no class of GDS, so that it loads where GDS is absent. */
public final class Gds {
  private static final boolean INSTALLED = isOnClassPath();

  private final String user;
  private final String database;

  /** GDS's catalog as this user sees it in this database. */
  public Gds(String user, String database) {
    this.user = user;
    this.database = database;
  }

  public boolean hasGraph(String name) {
    return INSTALLED && GdsGraph.names(user, database).contains(name);
  }

  public GdsGraph graph(String name) {
    if (!INSTALLED) {
      throw new InfluenceException(
          "`gdsGraph` needs Neo4j Graph Data Science, which is not installed. Put its jar in the"
              + " plugins folder and restart, or leave `gdsGraph` out to project from the database.");
    }
    return GdsGraph.open(user, database, name);
  }

  private static boolean isOnClassPath() {
    try {
      Class.forName(
          "org.neo4j.gds.core.loading.GraphStoreCatalog", false, Gds.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }
}
