import { buildLibrary } from "./build/library.js";
import { writeNotices } from "./build/notices.js";
import { bundlePrograms } from "./build/programs.js";
import { compileScan } from "./build/scan.js";

await compileScan();
const [metafiles] = await Promise.all([
  bundlePrograms({ readable: process.argv.includes("--readable") }),
  buildLibrary(),
]);
writeNotices(metafiles);
