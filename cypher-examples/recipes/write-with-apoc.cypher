// Rank every user, and write in batches that commit one by one. Needs APOC.
// Without parallel: true, APOC would read all rows ahead; concurrency: 1 keeps one writer.
CALL influence.graph.project('social', 'User', 'FOLLOWS', {orientation: 'REVERSE'});

CALL apoc.periodic.iterate(
  "CALL influence.skim('social') YIELD rank, node, marginalGain RETURN rank, node, marginalGain",
  "SET node.influenceRank = rank, node.influenceGain = marginalGain",
  {batchSize: 50, parallel: true, concurrency: 1})
YIELD batches, committedOperations, errorMessages
RETURN batches, committedOperations, errorMessages;

CALL influence.graph.drop('social');
