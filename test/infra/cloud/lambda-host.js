// Stands in for Lambda's runtime: it loads a bundle and calls its handler with each event that it is sent.
const [url, name] = process.argv.slice(2);
const loaded = import(url);
process.on('message', async (event) => {
  const context = { awsRequestId: 'request', functionName: 'local', getRemainingTimeInMillis: () => 900000 };
  process.send([await (await loaded)[name](event, context)]);
});
process.on('disconnect', () => process.exit());
