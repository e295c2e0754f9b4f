// No probabilities needed: `cascades` lists the posts that each relationship was seen to pass on.
// Spread is the mean reach over those posts, and it is exact.
CALL influence.skim({
  nodeLabels: 'User', relationshipTypes: 'FOLLOWS', orientation: 'REVERSE',
  model: 'TRACES', traceProperty: 'cascades'
}, {seedSetSize: 3}) YIELD rank, node, marginalGain, spread
RETURN rank, node.name AS name, marginalGain, spread;
