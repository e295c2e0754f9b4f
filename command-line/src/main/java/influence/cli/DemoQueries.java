package influence.cli;

import influence.cli.server.BulkImport;
import influence.formats.network.Network;

/** The Cypher that the demo prints and runs, written so that it can be pasted elsewhere. */
record DemoQueries(Dataset dataset, int seeds) {
  String project() {
    // An empty database knows no label or type to select.
    Network network = dataset.network();
    return "CALL influence.graph.project('demo', '%s', '%s', %s)"
        .formatted(
            network.nodeCount() == 0 ? "*" : dataset.label(),
            network.arcCount() == 0 ? "*" : dataset.type(),
            dataset.projectionKeys());
  }

  /** Takes the place of {@link #project} where there is a log. */
  String learn() {
    return """
        CALL influence.learn('demo',
          {nodeLabels: '%s', relationshipTypes: '%s', %s,
          {actionType: '%s', timeProperty: 'time'%s})"""
        .formatted(
            dataset.label(),
            dataset.type(),
            dataset.projectionKeys().substring("{".length()),
            BulkImport.ACTION_TYPE,
            dataset.spreading().keepsCoincidence() ? ", coincidence: 'KEEP'" : "");
  }

  String select() {
    return """
        CALL influence.skim('demo', {seedSetSize: %s}) YIELD rank, node, marginalGain, spread
        RETURN rank, node.name AS name, marginalGain, spread"""
        .formatted(seeds);
  }
}
