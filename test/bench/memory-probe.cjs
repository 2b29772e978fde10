// Loaded into a server, this answers a message with the bytes that the heap and the buffers hold.
process.on("message", async () => {
  // Buffers are given back a turn after the collection that frees them.
  for (let round = 0; round < 3; round++) await new Promise((resolve) => setTimeout(resolve, 10, globalThis.gc()));
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  process.send(heapUsed + arrayBuffers);
});
