// svgo's tree as markup, for the one reader that knows what SVG does with a path.

/** A node of svgo's tree. */
export interface SvgoNode {
  readonly type: string;
  readonly name?: string;
  readonly value?: string;
  readonly attributes?: Record<string, string>;
  readonly children?: readonly SvgoNode[];
}

const escaped = (text = ""): string => `${text}`.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The elements and the text of a tree as markup, and the attributes of each element, in its order. */
export function markupOf(root: SvgoNode): { text: string; elements: Record<string, string>[] } {
  const elements: Record<string, string>[] = [];
  function write({ type, name, value, attributes = {}, children = [] }: SvgoNode): string {
    if (type === "text" || type === "cdata") return escaped(value);
    if (type !== "element") return children.map(write).join("");
    elements.push(attributes);
    const own = Object.entries(attributes).map(([key, text]) => ` ${key}="${escaped(text)}"`);
    return `<${name}${own.join("")}>${children.map(write).join("")}</${name}>`;
  }
  return { text: write(root), elements };
}
