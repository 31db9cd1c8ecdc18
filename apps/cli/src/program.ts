import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FORMATS } from "@lowerdeg/formats";
import { Command, Option } from "commander";
import { addReductionFlags, distanceFlags, readingFlags } from "./flags.js";

const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;

const EXIT_CODES = `
Exit codes:
  0  all done
  1  some geometry could not be reduced; it is named, and kept as it was
  2  bad usage or unreadable input; nothing is written`;

const COMPARE_EXIT_CODES = `
Exit codes:
  0  compared; with --tolerance, everything has a partner and is proven within it
  1  with --tolerance, something has no partner or is not proven within it
  2  bad usage or unreadable input`;

// Each command's code is loaded when it runs, so that --help and inspect start fast.

function addReduce(program: Command): void {
  const command = program
    .command("reduce")
    .summary("lower the degree of the curves and surfaces in files")
    .description("Lower the degree of the curves and surfaces in files. All else in a file is kept.")
    .argument(
      "[files...]",
      "JSON, JSON Lines, DXF, SVG, STEP, IGES, a font or a point table; - or none reads standard input",
    )
    .option(
      "-o, --output <path>",
      "a file, whose extension may name another format, or a folder (default: standard output)",
    )
    .addOption(new Option("-f, --format <name>", "the format to write").choices(Object.keys(FORMATS)))
    .option("--report <file>", "write each curve's figures as JSON")
    .option("--plot <file>", "draw the curves and their error as SVG")
    .option("-q, --quiet", "print only what went wrong");
  addReductionFlags(command)
    .addHelpText(
      "after",
      examples(
        "lowerdeg reduce part.step --tolerance 0.001mm -o cubic.step",
        "lowerdeg reduce part.svg --cut -t 0.02mm -o cut.dxf",
        "lowerdeg reduce section.csv --points -t 0.01 -o section.dxf",
        "lowerdeg reduce part.dxf --degree 1 --shapes -t 0.05mm -o polylines.dxf",
        "lowerdeg reduce traced.svg --simplify -t 0.1 -o small.svg",
        "lowerdeg reduce drawing.dxf -o drawing.svg",
        "lowerdeg reduce curves.jsonl --tolerance 1e-4 --relative --report report.json -o out.jsonl",
        "lowerdeg reduce Font.otf -o Font.ttf",
        "lowerdeg reduce parts/*.igs -o cubic/",
      ),
    )
    .addHelpText("after", EXIT_CODES)
    .action(async (files, flags) => (await import("./commands/reduce.js")).reduceCommand(files, flags));
}

function addInspect(program: Command): void {
  program
    .command("inspect")
    .description("count the curves and surfaces in files, by kind and degree")
    .argument("[files...]", "- or none reads standard input")
    .addOption(readingFlags().points)
    .option("--json", "print a line of JSON for each file")
    .addHelpText("after", examples("lowerdeg inspect part.step", "lowerdeg inspect --json drawings/*.dxf"))
    .action(async (files, flags) => (await import("./commands/inspect.js")).inspectCommand(files, flags));
}

const matchFlag = () =>
  new Option("--match <how>", "how to pair two files' curves (default: by id if they share ids)").choices([
    "id",
    "order",
  ]);

function addCompare(program: Command): void {
  const command = program
    .command("compare")
    .description("prove how far the matching curves and surfaces of two files lie apart")
    .argument("<first>", "a file in any format; distances are in its units")
    .argument("<second>", "a file in any format");
  for (const flag of Object.values(distanceFlags("the largest distance allowed, such as 0.01 or 0.01mm")))
    command.addOption(flag);
  command
    .addOption(matchFlag())
    .addOption(readingFlags().unit)
    .addOption(readingFlags().points)
    .option("--all", "list every pair")
    .option("--json", "print every pair as JSON")
    .addHelpText(
      "after",
      examples(
        "lowerdeg compare part.step cubic.step --tolerance 0.001mm",
        "lowerdeg compare a.jsonl b.jsonl --metric shape --all",
      ),
    )
    .addHelpText("after", COMPARE_EXIT_CODES)
    .action(async (first, second, flags) =>
      (await import("./commands/compare.js")).compareCommand([first, second], flags),
    );
}

function addPlot(program: Command): void {
  const command = program
    .command("plot")
    .summary("draw the curves, their control polygons and the error as SVG")
    .description(
      "Draw curves, their control polygons and the error as SVG: what reduce would do to one file, or how two files differ.",
    )
    .argument("[original]", "a file in any format; - or none reads standard input")
    .argument("[reduced]", "a file to compare it with")
    .option("-o, --output <file>", "the SVG file (default: standard output)")
    .option("--title <text>", "the heading (default: the files' names)")
    .addOption(matchFlag());
  addReductionFlags(command)
    .addHelpText(
      "after",
      examples(
        "lowerdeg plot wing.json --tolerance 0.5 -o wing.svg",
        "lowerdeg plot drawing.dxf cubic.dxf --tolerance 0.01mm -o check.svg",
      ),
    )
    .action(async (a, b, flags) => (await import("./commands/plot.js")).plotCommand(a, b, flags));
}

/** The command line. It throws instead of ending the process. */
export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(join(__dirname, "package.json"), "utf8"));
  const program = new Command("lowerdeg")
    .description("Lower the degree of the curves and surfaces in a file, with a proven error bound.")
    .version(version)
    .exitOverride()
    .showHelpAfterError("Add --help to see the usage, with examples.")
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, "lowerdeg:")) })
    .addHelpText(
      "after",
      examples(
        "lowerdeg inspect part.step",
        "lowerdeg reduce part.step --degree 3 --tolerance 0.001mm -o cubic.step",
        "lowerdeg compare part.step cubic.step --tolerance 0.001mm",
        "lowerdeg plot wing.json --tolerance 0.01 -o wing.svg",
        "lowerdeg reduce --help",
      ),
    );
  for (const add of [addReduce, addInspect, addCompare, addPlot]) add(program);
  return program;
}
