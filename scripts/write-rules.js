import { writeFile } from "node:fs/promises";
import { rulesPage } from "./rules-page.js";

await writeFile("docs/rules.md", rulesPage());
