/** Markup that is safe to send. Only the `html` tag makes it. */
class Html {
  constructor(readonly markup: string) {}
}

export type { Html }

export type Content = Html | string | number | false | null | undefined | readonly Content[]

/** Escapes everything that it is given, except the results of other `html` templates. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(String.raw({ raw: parts }, ...values.map(render)))
}

function render(content: Content): string {
  if (content instanceof Html) return content.markup
  if (Array.isArray(content)) return content.map(render).join('')
  if (content === false) return ''
  return String(content ?? '').replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
}
