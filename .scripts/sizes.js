import { readFileSync, writeFileSync } from "node:fs";
import { measureSizes, SIZES_PAGE, SIZES_TABLE } from "./lib/sizes.js";

const rows = (await measureSizes()).map(
  ({ label, bundled, installed }) => `| ${label} | ${bundled?.toFixed(1) ?? ""} | ${installed?.toFixed(0) ?? ""} |`,
);
const table = ["| import | bundled, kB | installed, kB |", "| --- | ---: | ---: |", ...rows].join("\n");
writeFileSync(SIZES_PAGE, readFileSync(SIZES_PAGE, "utf8").replace(SIZES_TABLE, table));
console.log(table);
