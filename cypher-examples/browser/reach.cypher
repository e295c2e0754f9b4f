// Three seeds, each with the eight nodes that it is most likely to reach, and that probability.
CALL influence.skim('demo', {seedSetSize: 3}) YIELD node AS seed
WITH seed, apoc.create.vNode(['Seed'], seed {.name}) AS a
RETURN a AS seed, COLLECT {
  CALL influence.simulate.nodes('demo', seed, {simulations: 1000}) YIELD node, probability
  WITH node, probability WHERE node <> seed
  WITH node, probability ORDER BY probability DESC LIMIT 8
  WITH probability, apoc.create.vNode(['Reached'], node {.name}) AS b
  RETURN [b, apoc.create.vRelationship(a, 'MAY_REACH', {probability: round(probability, 2)}, b)]
} AS reach;
