// Style sheets and `style` attributes as rules and declarations (CSS Syntax 3, section 5).
import { type CSSToken, TokenType, tokenize } from "@csstools/css-tokenizer";
import { DEEPEST_NESTING } from "../shared/placement/limits.js";

/** A token, with what it encloses if it opens a bracket or a function. */
interface ComponentValue {
  readonly token: CSSToken;
  readonly inner?: ComponentValue[];
}

/** A property and its value, without comments and escapes, and with keywords in small letters. */
export interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly isImportant: boolean;
}

/** A step of a selector, such as `g.part`; `child` says that `>` stands before it. */
export interface Compound {
  readonly names: readonly string[];
  readonly child: boolean;
}

/** Declarations, and the elements that they are for. */
export interface Rule {
  readonly steps: readonly Compound[];
  readonly declarations: readonly Declaration[];
  /** False if it hangs on more than the steps say: it then applies to some of their elements, at some times. */
  readonly isCertain: boolean;
  /** The animation of which it is a frame. */
  readonly animation?: string;
}

const CLOSERS = new Map([
  [TokenType.OpenCurly, TokenType.CloseCurly],
  [TokenType.OpenSquare, TokenType.CloseSquare],
  [TokenType.OpenParen, TokenType.CloseParen],
  [TokenType.Function, TokenType.CloseParen],
]);

const is = (term: ComponentValue | undefined, type: TokenType): boolean => term?.token[0] === type;
const isSign = (term: ComponentValue | undefined, signs: string): boolean =>
  term?.token[0] === TokenType.Delim && signs.includes(term.token[1]);
const wordOf = (term: ComponentValue | undefined): string =>
  (term?.token[4] as { value?: string } | undefined)?.value ?? "";
const withoutSpace = (terms: readonly ComponentValue[]): ComponentValue[] =>
  terms.filter((term) => !is(term, TokenType.Whitespace));

function termsOf(css: string): ComponentValue[] {
  const open: { terms: ComponentValue[]; closer?: TokenType }[] = [{ terms: [] }];
  for (const token of tokenize({ css })) {
    const [type] = token;
    const { terms, closer } = open[open.length - 1];
    if (type === closer) open.pop();
    else if (CLOSERS.has(type)) {
      const inner: ComponentValue[] = [];
      if (open.length < DEEPEST_NESTING) terms.push({ token, inner });
      open.push({ terms: inner, closer: CLOSERS.get(type) });
    } else if (![TokenType.Comment, TokenType.CDO, TokenType.CDC, TokenType.EOF].includes(type)) terms.push({ token });
  }
  return open[0].terms;
}

function textOf(term: ComponentValue): string {
  const { token, inner = [] } = term;
  const word = wordOf(term);
  switch (token[0]) {
    case TokenType.Ident:
      return word.startsWith("--") ? word : word.toLowerCase();
    case TokenType.Function:
      return `${word.toLowerCase()}(${inner.map(textOf).join("")})`;
    case TokenType.URL:
      return `url(${word})`;
    case TokenType.String:
      return `"${word}"`;
    case TokenType.Dimension:
      return `${token[4].value}${token[4].unit.toLowerCase()}`;
    default:
      return token[1];
  }
}

function declarationOf(terms: readonly ComponentValue[]): Declaration | [] {
  const words = withoutSpace(terms);
  if (!is(words[0], TokenType.Ident) || !is(words[1], TokenType.Colon)) return [];
  const isImportant = isSign(words.at(-2), "!") && /^important$/i.test(wordOf(words.at(-1)));
  const own = terms.slice(
    terms.indexOf(words[1]) + 1,
    isImportant ? terms.indexOf(words[words.length - 2]) : undefined,
  );
  const isBad = (term: ComponentValue) =>
    is(term, TokenType.BadString) || is(term, TokenType.BadURL) || isSign(term, "!");
  const value = own.map(textOf).join("").trim();
  return value && !own.some(isBad) ? { property: textOf(words[0]), value, isImportant } : [];
}

/** The declarations of a block, and the blocks in it with what stands before each. */
function contentOf(terms: readonly ComponentValue[], isSheet = false) {
  const statements: ComponentValue[][] = [[]];
  const blocks: { prelude: ComponentValue[]; body: ComponentValue[] }[] = [];
  for (const term of terms) {
    const current = statements[statements.length - 1];
    if (is(term, TokenType.OpenCurly)) blocks.push({ prelude: current.splice(0), body: term.inner ?? [] });
    else if (is(term, TokenType.Semicolon) && (!isSheet || is(current[0], TokenType.AtKeyword))) statements.push([]);
    else if (current.length > 0 || !is(term, TokenType.Whitespace)) current.push(term);
  }
  return { declarations: isSheet ? [] : statements.flatMap(declarationOf), blocks };
}

/** The selectors of a list. Of one that has more than types, classes and ids, those are what is left. */
function selectorsOf(prelude: readonly ComponentValue[]): Pick<Rule, "steps" | "isCertain">[] {
  const selectors = [{ steps: [] as { names: string[]; child: boolean }[], isCertain: true }];
  let combinator: string | undefined = " ";
  for (let i = 0; i < prelude.length; i++) {
    const [term, next] = [prelude[i], prelude[i + 1]];
    const selector = selectors[selectors.length - 1];
    if (is(term, TokenType.Comma)) selectors.push({ steps: [], isCertain: true });
    if (is(term, TokenType.Comma) || is(term, TokenType.Whitespace)) combinator ??= " ";
    else if (isSign(term, ">+~")) combinator = term.token[1];
    else {
      // What a sibling must be says nothing of the element's ancestors.
      if (combinator === "+" || combinator === "~") Object.assign(selector, { steps: [], isCertain: false });
      if (combinator) selector.steps.push({ names: [], child: combinator === ">" });
      combinator = undefined;
      const { names } = selector.steps[selector.steps.length - 1];
      if (is(term, TokenType.Hash)) names.push(`#${wordOf(term)}`);
      else if (is(term, TokenType.Ident) && !isSign(next, "|")) names.push(wordOf(term));
      else if (isSign(term, ".") && is(next, TokenType.Ident)) names.push(`.${wordOf(prelude[++i])}`);
      else if (is(term, TokenType.Colon) && next && textOf(prelude[++i]) === "root") names.push(":root");
      else if (!isSign(term, "*")) selector.isCertain = false;
    }
  }
  return selectors.every(({ steps }) => steps.length > 0) ? selectors : [];
}

/** The declarations of a `style` attribute. */
export const declarationsIn = (css: string): Declaration[] => contentOf(termsOf(css)).declarations;

/** The rules of a style sheet, in its order. */
export function rulesIn(css: string, isCertain: boolean): Rule[] {
  const rules: Rule[] = [];
  function read(
    terms: readonly ComponentValue[],
    certain: boolean,
    around?: Pick<Rule, "steps" | "isCertain">[],
  ): void {
    const { declarations, blocks } = contentOf(terms, !around);
    for (const { steps, isCertain } of around ?? [])
      rules.push({ steps, declarations, isCertain: certain && isCertain });
    for (const { prelude, body } of blocks) {
      const [first, name] = withoutSpace(prelude);
      if (!is(first, TokenType.AtKeyword)) read(body, certain && !around, selectorsOf(prelude));
      else if (!/keyframes$/i.test(wordOf(first))) read(body, false, around);
      else {
        const all = contentOf(body).blocks.flatMap((frame) => contentOf(frame.body).declarations);
        rules.push({ steps: [], declarations: all, isCertain: false, animation: wordOf(name).toLowerCase() });
      }
    }
  }
  read(termsOf(css), isCertain);
  return rules;
}
