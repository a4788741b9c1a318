// Bundles src/ into the file that form.Assets serves. With --check it only compares.
import { readFile, writeFile } from "node:fs/promises";
import { build } from "esbuild";

const served = "../../form/assets/formwork.js";

const { outputFiles } = await build({
  entryPoints: ["src/main.js"],
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  banner: { js: "// Formwork. Built from internal/script by make script." },
  write: false,
});
const bundle = outputFiles[0].text;

if (!process.argv.includes("--check")) {
  await writeFile(served, bundle);
} else if (bundle !== (await readFile(served, "utf8"))) {
  console.error("form/assets/formwork.js is stale: run make script");
  process.exitCode = 1;
}
