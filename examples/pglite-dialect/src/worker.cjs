const { parentPort, workerData } = require('node:worker_threads');
const { PGlite, types } = require('@electric-sql/pglite');

// Every value crosses as its SQL text, which keeps all digits and involves no time zone.
const asText = Object.fromEntries(Object.keys(types.parsers).map((type) => [type, String]));

PGlite.create(workerData).then((database) => {
  parentPort.on('message', ({ sql, parameters }) =>
    database.query(sql, parameters, { rowMode: 'array', parsers: asText, serializers: asText }).then(
      ({ fields, rows }) => parentPort.postMessage({ fields, rows }),
      ({ message, code }) => parentPort.postMessage({ error: { message, code } }),
    ),
  );
  parentPort.postMessage('ready');
});
