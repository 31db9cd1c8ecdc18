import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { publicEntries, published, root } from "./workspace.js";

/** The name of the file, in each package's folder, that states what is public. */
const REPORT_NAME = "api-report.txt";

// How a function takes its argument apart is no concern of its callers.
const printer = ts.createPrinter(
  { removeComments: true },
  { substituteNode: (_, node) => (ts.isObjectBindingPattern(node) ? ts.factory.createIdentifier("_") : node) },
);

/** @param {ts.Declaration} declaration */
function print(declaration) {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replace(/import\("[^"]*"\)\./g, "");
}

/**
 * An entry point's exports, and then the types that they use and that no entry point exports.
 * @param {ts.TypeChecker} checker
 * @param {Map<string, ts.Symbol>} exported
 * @param {Set<ts.Symbol>} everyExport
 */
function describeEntry(checker, exported, everyExport) {
  /** @type {Set<ts.Symbol>} */
  const reached = new Set(exported.values());
  /** @param {ts.Node} node */
  const follow = (node) => {
    const found = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const symbol = found && resolved(checker, found);
    const [declaration] = symbol?.declarations ?? [];
    const statement = declaration && (ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration);
    const isOurs =
      statement?.parent && ts.isSourceFile(statement.parent) && !/node_modules/.test(statement.parent.fileName);
    if (symbol && isOurs && !everyExport.has(symbol)) reached.add(symbol);
    ts.forEachChild(node, follow);
  };
  const ownCount = reached.size;
  // A Set visits what is added to it on the way.
  for (const symbol of reached) symbol.declarations?.forEach(follow);
  /** @type {(symbol: ts.Symbol, lead: string) => string[]} */
  const linesOf = (symbol, lead) => (symbol.declarations ?? []).map((declaration) => `${lead} ${print(declaration)}`);
  return [
    ...[...exported].flatMap(([name, symbol]) =>
      linesOf(symbol, name === symbol.name ? "export" : `export as ${name}`),
    ),
    ...[...reached].slice(ownCount).flatMap((symbol) => linesOf(symbol, "(not exported)")),
  ];
}

/**
 * @param {ts.TypeChecker} checker
 * @param {ts.Symbol} symbol
 */
const resolved = (checker, symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** The public entry points, and what each exports, by name, from the built declarations. */
function publicSymbols() {
  const entries = publicEntries();
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const exports = entries.map(({ specifier, types }) => {
    const file = program.getSourceFile(types);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${specifier} has no declarations; build first`);
    const symbols = checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1));
    return new Map(symbols.map((symbol) => [symbol.name, resolved(checker, symbol)]));
  });
  return { entries, checker, exports };
}

/** Each public function once, with the first entry point that exports it and its doc comment as an editor gets it. */
export function publicFunctions() {
  const { entries, checker, exports } = publicSymbols();
  const all = exports.flatMap((exported, i) =>
    [...exported].map(([name, symbol]) => ({ name, symbol, specifier: entries[i].specifier })),
  );
  return all
    .filter(({ symbol }, i) => all.findIndex((other) => other.symbol === symbol) === i)
    .filter(({ symbol }) => symbol.valueDeclaration && checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0)
    .map(({ name, symbol, specifier }) => ({
      specifier,
      name: name === "default" ? specifier.split("/").at(-1) : name,
      tags: symbol.getJsDocTags(checker).map(({ name, text }) => ({ name, text: ts.displayPartsToString(text) })),
    }));
}

/** For each public entry point, the names that it exports and their built declarations. */
export function publicDeclarations() {
  const { entries, checker, exports } = publicSymbols();
  const everyExport = new Set(exports.flatMap((exported) => [...exported.values()]));
  return entries.map(({ specifier }, i) => ({
    specifier,
    names: [...exports[i].keys()],
    lines: describeEntry(checker, exports[i], everyExport),
  }));
}

/**
 * Each command of the built command line, with its arguments and flags, in the same form.
 * @returns {Promise<ReturnType<typeof publicDeclarations>>}
 */
export async function publicFlags() {
  const { createProgram } = (await import(pathToFileURL(join(root, "apps/cli/dist/load.js")).href)).bundle;
  const program = createProgram();
  return [program, ...program.commands].map((command) => {
    /** @type {{ flags: string, argChoices?: string[], defaultValue?: unknown }[]} */
    const options = command.options;
    const lines = options.map(({ flags, argChoices, defaultValue }) =>
      [flags, argChoices?.join("|"), defaultValue !== undefined && `(default: ${defaultValue})`]
        .filter(Boolean)
        .join(" "),
    );
    return {
      specifier: command === program ? "lowerdeg" : `lowerdeg ${command.name()}`,
      names: options.flatMap(({ flags }) => flags.match(/(?<![\w<])-[\w-]+/g) ?? []).sort(),
      lines: [command.usage(), ...lines.sort()],
    };
  });
}

/**
 * The report of each published package, by its path.
 * @param {ReturnType<typeof publicDeclarations>} sections
 */
export function apiReports(sections) {
  return published().map(({ folder, manifest }) => {
    const own = sections.filter(({ specifier }) => new RegExp(`^${manifest.name}($|[/ ])`).test(specifier));
    const text = own.map(({ specifier, lines }) => `== ${specifier}\n\n${lines.join("\n")}\n`).join("\n");
    return { path: `${folder}/${REPORT_NAME}`, text: `Written by \`npm run api\`.\n\n${text}` };
  });
}
