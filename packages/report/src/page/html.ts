/** Markup. Only the `html` tag and the page's own constants make it, so nothing else can get onto the page unescaped. */
export class Html {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type Content = Html | string | number | false | undefined | readonly Content[];

/** Longer text is cut, so that no single name can fill the page. */
const MAX_TEXT = 6000;

function sourceOf(content: Content): string {
  if (content instanceof Html) return content.source;
  if (typeof content === "object") return content.map(sourceOf).join("");
  const text = content === false || content === undefined ? "" : String(content);
  return (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}… (cut short)` : text).replace(
    /[&<>"']/g,
    (found) => `&#${found.charCodeAt(0)};`,
  );
}

/** A template in which every value is text, unless it is markup already. */
export function html(parts: TemplateStringsArray, ...values: readonly Content[]): Html {
  return new Html(parts.map((part, i) => part + sourceOf(values[i])).join(""));
}
