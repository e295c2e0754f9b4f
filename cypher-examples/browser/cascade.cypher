// Three seeds, and a few branches of one cascade from them
CALL influence.skim('demo', {seedSetSize: 3}) YIELD node
WITH collect(node) AS seeds
CALL influence.cascade('demo', seeds) YIELD source, target
WITH seeds, collect([source, target]) AS steps
UNWIND seeds AS seed
WITH steps, seed, apoc.create.vNode(['Seed'], seed {.name}) AS a
RETURN a AS seed, COLLECT {
  UNWIND [s IN steps WHERE s[0] = seed | s[1]][..4] AS next
  WITH next, apoc.create.vNode(['Reached'], next {.name}) AS b
  WITH b, [s IN steps WHERE s[0] = next | apoc.create.vNode(['Later'], {name: s[1].name})][..2] AS later
  RETURN [b, apoc.create.vRelationship(a, 'REACHED', {}, b)] +
         [c IN later | [c, apoc.create.vRelationship(b, 'REACHED', {}, c)]]
} AS cascade;
