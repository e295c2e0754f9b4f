// A count is no probability. With WEIGHTED_CASCADE it is a strength: whoever sends a user half of
// the messages that the user gets has a chance of one half of influencing them.
CALL influence.skim({
  nodeLabels: 'User', relationshipTypes: 'FOLLOWS', orientation: 'REVERSE',
  probability: 'WEIGHTED_CASCADE', relationshipWeightProperty: 'messages'
}, {seedSetSize: 5}) YIELD rank, node, marginalGain, spread
RETURN rank, node.name AS name, marginalGain, spread;
