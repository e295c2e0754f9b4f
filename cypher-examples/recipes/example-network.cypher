// The network that the other recipes and the manual use: 200 users who follow each other.
// Low numbers have the most followers. Run this first, in a database that you can spare.
UNWIND range(0, 199) AS i
CREATE (:User {
  name: 'user' + i,
  country: ['BR', 'DE', 'IN', 'US'][i % 4],
  value: 10.0 * (1 + i % 7),
  cost: 1.0 + 20 / (i + 1)
});

UNWIND range(1, 199) AS i
UNWIND range(1, 1 + i % 3) AS k
WITH DISTINCT i, toInteger(200 * ((i * i * 31 + k * i * 17 + k * 101) % 211 / 211.0) ^ 3) AS j
WHERE i <> j
MATCH (follower:User {name: 'user' + i}), (followed:User {name: 'user' + j})
CREATE (follower)-[:FOLLOWS {
  probability: (1 + (i + j) % 6) / 20.0,
  messages: 1 + (i * j) % 9,
  hours: 1.0 + (i + 2 * j) % 12,
  cascades: [c IN range(0, 4) WHERE (i + j * c + c) % 5 < 2 | 'post' + c]
}]->(followed);
