// In the other database. Needs apoc.import.file.enabled=true in apoc.conf.
CALL apoc.load.json('file:///sketches.json') YIELD value
MERGE (user:User {name: value.name})
SET user.influenceSketch = value.sketch;
