import { GCProfiler, getHeapStatistics } from "node:v8";

/**
 * The median milliseconds of each task, by name. The tasks take turns, so that a busy moment slows all of them, and
 * each starts after a collection, so that none pays for another's garbage.
 */
export async function time(tasks, { warmUps = 10, rounds = 41 } = {}) {
  const entries = Object.entries(tasks).map(([name, task]) => ({ name, task, samples: [] }));
  for (let round = -warmUps; round < rounds; round++) {
    for (const { task, samples } of entries) {
      collectGarbage();
      const start = performance.now();
      await task();
      if (round >= 0) samples.push(performance.now() - start);
    }
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, median(samples)]));
}

/** The median bytes that a task allocates on the JavaScript heap, with those that are collected while it runs. */
export function allocation(task, { rounds = 9 } = {}) {
  return median(Array.from({ length: rounds }, () => allocatedBy(task) - allocatedBy(() => undefined)));
}

/** A row of a section's table, from two pairs of a label and milliseconds. */
export function timeRow([label, own], [peerLabel, peer]) {
  return [label, `${own.toFixed(2)} ms`, peerLabel, `${peer.toFixed(2)} ms`, `${(peer / own).toFixed(1)}× as fast`];
}

/** The same where the peer is a floor, and the ratio says how far above it we are. */
export function costRow([label, own], [peerLabel, peer]) {
  return [label, `${own.toFixed(2)} ms`, peerLabel, `${peer.toFixed(2)} ms`, `${(own / peer).toFixed(2)}× as long`];
}

/** The same from two pairs of a label and bytes. */
export function sizeRow([label, own], [peerLabel, peer]) {
  const show = (size) => `${size.toLocaleString("en")} B`;
  return [label, show(own), peerLabel, show(peer), `${(own / peer).toFixed(1)}× as much`];
}

function allocatedBy(task) {
  collectGarbage();
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  task();
  const growth = getHeapStatistics().used_heap_size - before;
  const freed = ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  return profiler.stop().statistics.reduce((total, collection) => total + freed(collection), growth);
}

/** Only the young generation: a forced full collection also discards the compiled code of classes with no instance. */
function collectGarbage() {
  globalThis.gc({ type: "minor" });
}

export function median(samples) {
  return samples.toSorted((first, second) => first - second)[samples.length >> 1];
}
