import { rm } from "node:fs/promises";
import { bundlePrograms } from "./build/programs.js";
import { buildLibrary } from "./build/library.js";
import { compileScan } from "./build/scan.js";

await rm("dist", { recursive: true, force: true });
await compileScan();
await Promise.all([buildLibrary(), bundlePrograms()]);
