// Spend at most 30 on seeds, where users differ in what they cost and in what they are worth.
// user7 is signed already, and nobody in DE may be approached. Spread is the value added.
CALL influence.graph.project('campaign', 'User', 'FOLLOWS',
  {orientation: 'REVERSE', nodeWeightProperty: 'value', nodeCostProperty: 'cost'});

CALL influence.skim('campaign', {
  budget: 30,
  existingSeeds: COLLECT { MATCH (user:User {name: 'user7'}) RETURN user },
  excluded: COLLECT { MATCH (user:User {country: 'DE'}) RETURN user }
}) YIELD rank, node, marginalGain, spread
RETURN rank, node.name AS name, node.country AS country, node.cost AS cost, marginalGain, spread;

CALL influence.graph.drop('campaign');
