// Which ten users together reach the most people? Influence runs against FOLLOWS.
CALL influence.graph.project('social', 'User', 'FOLLOWS', {orientation: 'REVERSE'});

CALL influence.skim('social', {seedSetSize: 10}) YIELD rank, node, marginalGain, spread
RETURN rank, node.name AS name, marginalGain, spread;

CALL influence.graph.drop('social');
