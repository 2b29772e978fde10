import { writeFile } from "node:fs/promises";
import { rulesPage } from "./rules-page.js";
import { schemaText } from "./schema.js";

await writeFile("docs/rules.md", await rulesPage());
await writeFile("schemas/spanline.schema.json", await schemaText());
