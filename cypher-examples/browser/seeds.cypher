// Ten seeds; click one for its rank and marginal gain
CALL influence.skim('demo', {seedSetSize: 10}) YIELD rank, node, marginalGain
RETURN apoc.create.vNode(['Seed'], node {.name, rank, marginalGain}) AS seed;
