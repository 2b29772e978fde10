import { bundlePrograms } from "./build/programs.js";
import { buildLibrary } from "./build/library.js";
import { compileScan } from "./build/scan.js";

await compileScan();
await Promise.all([buildLibrary(), bundlePrograms({ readable: process.argv.includes("--readable") })]);
