// Mark the five best seeds in the database. Running it again replaces them.
CALL influence.skim.write(
  {nodeLabels: 'User', relationshipTypes: 'FOLLOWS', orientation: 'REVERSE'},
  {seedSetSize: 5, writeLabel: 'Seed'});

MATCH (seed:Seed)
RETURN seed.influenceRank AS rank, seed.name AS name, seed.influenceGain AS marginalGain
ORDER BY rank;
