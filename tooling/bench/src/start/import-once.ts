// The milliseconds that a new process takes to import one package. It loads nothing else first.
const start = performance.now();
await import(process.argv[2]!);
const milliseconds = performance.now() - start;
process.stdout.write(`${milliseconds}`);
