// Writes the API reference into docs/reference, a page for each public entry point. Any warning fails it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Application, Converter, DeclarationReflection, normalizePath, PageEvent } from "typedoc";
import { publicEntries, published, root } from "../../.scripts/lib/workspace.js";
import { ENTRIES, firstPage, openingOf } from "./entries.js";

/** The usual order of the `@group`s. */
const TASKS = ["Reducing", "Fitting", "Measuring", "Reading", "Writing", "Drawing", "Describing", "Evaluating"];

const entries = publicEntries();
const app = await Application.bootstrapWithPlugins({
  name: "API reference",
  entryPoints: entries.map(({ source }) => normalizePath(source)),
  tsconfig: join(root, "docs/.vitepress/tsconfig.reference.json"),
  out: join(root, "docs/reference"),
  plugin: ["typedoc-plugin-markdown"],
  readme: "none",
  logLevel: "Warn",
  disableSources: true,
  excludeExternals: true,
  excludePrivate: true,
  // The build has checked the types.
  skipErrorChecking: true,
  validation: { notDocumented: true, invalidLink: true, notExported: false },
  packagesRequiringDocumentation: published().map(({ manifest }) => manifest.name),
  requiredToBeDocumented: ["Class", "Enum", "Function", "Interface", "TypeAlias", "Variable"],
  groupOrder: [...TASKS, "*", "Functions", "Classes", "Variables", "Interfaces", "Type Aliases", "References"],
  .../** @type {import("typedoc-plugin-markdown").PluginOptions} */ ({
    router: "module",
    entryFileName: "index",
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    expandParameters: true,
    expandObjects: true,
    parametersFormat: "table",
    interfacePropertiesFormat: "table",
    classPropertiesFormat: "table",
    typeAliasPropertiesFormat: "table",
    typeDeclarationFormat: "table",
    tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true, hideSources: true },
  }),
});

// A module is called what a user imports it by.
app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  if (!reflection.parent?.isProject()) return;
  const file = context.getSymbolFromReflection(reflection)?.declarations?.[0].getSourceFile().fileName;
  reflection.name = entries.find(({ source }) => normalizePath(source) === file)?.specifier ?? reflection.name;
});

// A comment may link to an export that its file does not import, if only one export has that name.
app.converter.addUnknownSymbolResolver(({ symbolReference }, { project }) => {
  const name = symbolReference?.path?.map(({ path }) => path).join(".");
  const owners = project.children?.filter(({ children }) =>
    children?.some((member) => member.name === name && !member.isReference()),
  );
  return owners?.length === 1 ? `/reference/${owners[0].name}.md#${name?.toLowerCase()}` : undefined;
});

/**
 * Moves an entry point's main function to the front of its group, and that group to the front of the page.
 * @param {DeclarationReflection} module
 */
function putMainFirst({ name, groups = [] }) {
  const { main } = ENTRIES[name];
  if (!main) return;
  const group = groups.find(({ children }) => children.some((child) => child.name === main));
  if (!group) throw new Error(`${name} does not export its main function, ${main}`);
  group.children.sort((a, b) => Number(b.name === main) - Number(a.name === main));
  groups.sort((a, b) => Number(b === group) - Number(a === group));
}

/**
 * The plugin indents objects within signatures raggedly, so each goes on one line, which the page wraps.
 * @param {string} signature
 */
const onOneLine = (signature) =>
  signature.replace(/\s+/g, " ").replaceAll("( ", "(").replaceAll(" )", ")").replaceAll("; }", " }");

/**
 * A comment names a page by its path, which also serves in an editor. Here that becomes a link, under the page's title.
 * @param {string} _
 * @param {string} page
 */
function linkToPage(_, page, heading = "") {
  const title = /^# (.*)/m.exec(readFileSync(join(root, "docs", page), "utf8"))?.[1];
  return `[${title}](/${page}${heading})`;
}

app.renderer.on(PageEvent.END, (page) => {
  const { model, contents = "" } = page;
  const text = contents
    .replace(/(?<=```ts\n)function [^`]*(?=\n```)/g, onOneLine)
    .replace(/`docs\/([^#`]*\.md)(#[^`]*)?`/g, linkToPage);
  page.contents =
    model instanceof DeclarationReflection ? text.replace(/^# .*\n/, () => openingOf(model.name)) : firstPage();
});

const project = await app.convert();
if (project) {
  app.validate(project);
  project.children?.forEach(putMainFirst);
  await app.generateOutputs(project);
}
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exit(1);
