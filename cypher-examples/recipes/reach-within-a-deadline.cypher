// How far do the best three seeds get in 2, 8 and 48 hours? Each relationship passes the news on
// with its `probability`, after an exponential delay whose mean is its `hours`.
UNWIND [2, 8, 48] AS deadline
CALL influence.skim({
  nodeLabels: 'User', relationshipTypes: 'FOLLOWS', orientation: 'REVERSE',
  model: 'CONTINUOUS_TIME', deadline: deadline, delayProperty: 'hours',
  relationshipWeightProperty: 'probability'
}, {seedSetSize: 3}) YIELD node, spread
RETURN deadline, collect(node.name) AS seeds, max(spread) AS spread
ORDER BY deadline;
