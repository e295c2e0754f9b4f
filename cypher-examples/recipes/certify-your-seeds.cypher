// How good is a list that somebody drew up? With 99 % confidence, it reaches at least
// `approximation` times what the best list of its length could.
CALL influence.graph.project('social', 'User', 'FOLLOWS', {orientation: 'REVERSE'});

CALL influence.skim('social', {seedSetSize: 5}) YIELD node
WITH collect(node) AS chosen
UNWIND [
  {name: 'influence.skim', seeds: chosen},
  {name: 'most followers', seeds: COLLECT {
    MATCH (user:User) RETURN user ORDER BY COUNT { (user)<-[:FOLLOWS]-() } DESC, user.name LIMIT 5 }},
  {name: 'highest value', seeds: COLLECT {
    MATCH (user:User) RETURN user ORDER BY user.value DESC, user.name LIMIT 5 }}
] AS list
CALL influence.certify('social', list.seeds) YIELD spread, optimumUpperBound, approximation
RETURN list.name AS list, spread, optimumUpperBound, approximation;

CALL influence.graph.drop('social');
