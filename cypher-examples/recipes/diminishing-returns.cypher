// How many seeds are worth having? Without seedSetSize every user is ranked,
// and the spread of each prefix is the curve of reach against effort.
CALL influence.skim({
  nodeLabels: 'User', relationshipTypes: 'FOLLOWS', orientation: 'REVERSE',
  relationshipWeightProperty: 'probability'
}) YIELD rank, spread
WHERE rank IN [1, 2, 5, 10, 20, 50, 100, 200]
RETURN rank AS seeds, spread;
