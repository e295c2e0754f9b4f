// Eight seeds, each joined to the earlier seed whose audience is the most like its own.
// It builds the oracle 'overlap', in place of any that has that name.
CALL () { CALL influence.oracle.drop('overlap', false) YIELD type RETURN count(*) AS dropped }
CALL influence.oracle.build('overlap', 'demo') YIELD oracleName
CALL influence.skim('demo', {seedSetSize: 8}) YIELD rank, node
WITH collect({rank: rank, node: node, drawn: apoc.create.vNode(['Seed'], node {.name, rank})}) AS seeds
UNWIND seeds AS seed
RETURN seed.drawn AS drawn, COLLECT {
  UNWIND seeds[..seed.rank - 1] AS earlier
  WITH earlier, influence.similarity('overlap', seed.node, earlier.node) AS similarity
  ORDER BY similarity DESC LIMIT 1
  RETURN apoc.create.vRelationship(seed.drawn, 'OVERLAPS', {similarity: round(similarity, 2)}, earlier.drawn)
} AS overlap;
