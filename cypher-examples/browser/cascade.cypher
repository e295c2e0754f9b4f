// Three seeds, and the largest branches of one cascade from them
CALL influence.skim('demo', {seedSetSize: 3}) YIELD node
WITH collect(node) AS seeds
CALL influence.picture('demo', seeds, {maxNodes: 30}) YIELD nodes, relationships
RETURN nodes, relationships;
