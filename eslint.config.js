import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Imports run one way: each layer may use only those before it. None of these may touch Node or the protocol. */
const pureLayers = ["span", "text", "formats", "features"];
const outerLayers = ["node", "lsp", "cli"];

const layerRules = pureLayers.map((layer, index) => ({
  files: [`server/src/${layer}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${[...pureLayers.slice(index + 1), ...outerLayers].join("|")})/`,
            message: "Imports run one way.",
          },
          {
            regex: `^(node:|vscode|(${builtinModules.join("|")})$)`,
            message: "This layer also runs in a browser, and does no I/O.",
          },
          ...(layer === "span" ? [] : [{ regex: "/span/span$", importNames: ["arrayOf"], message: "Use the span." }]),
        ],
      },
    ],
    "no-restricted-globals": ["error", "process", "Buffer", "require", "module", "setImmediate", "fetch"],
  },
}));

export default defineConfig(
  globalIgnores(["dist", "coverage", "**/*.generated.ts"]),
  js.configs.recommended,
  { rules: { curly: ["error", "multi-line"] } },
  {
    files: ["**/*.{js,cjs}"],
    languageOptions: { globals: { ...globals.node, ...globals.mocha } },
  },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/no-invalid-void-type": ["error", { allowAsThisParameter: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      // With noUncheckedIndexedAccess, `!` is how an index that is known to be in range says so.
      "@typescript-eslint/no-non-null-assertion": "off",
      // Bytes are numbers, and `Byte` only names some of them.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
    },
  },
  layerRules,
);
