import type { Issue, Params } from 'strong-parameters-express'
import { type Html, html } from './html'

/** What became of one posted form. */
export interface Submission {
  sent: Params
  permitted?: object
  dropped: Issue[]
  errors: Issue[]
}

/** Writes a path as a form names its field: `user[phones][0][number]`. */
export function fieldName(path: Issue['path']): string {
  return path.map((key, depth) => (depth === 0 ? key : `[${key}]`)).join('')
}

/** The library's messages begin with the field's name, and a schema's don't. */
export function explain({ path, message }: Issue, label = fieldName(path)): string {
  return `${label} ${message.replace(`${fieldName(path)} `, '')}`
}

export function panels({ sent, permitted, dropped }: Submission): Html {
  const droppedNames = dropped.map(({ path }) => fieldName(path)).join('\n')
  return html`
    <div class="panels">
      ${panel('Sent', JSON.stringify(sent.toUnsafeObject(), null, 2))}
      ${panel('Permitted', permitted ? JSON.stringify(permitted, null, 2) : 'Nothing: refused')}
      ${panel('Dropped', droppedNames || 'Nothing')}
    </div>`
}

function panel(title: string, text: string): Html {
  const id = title.toLowerCase()
  return html`
    <section class="${id}" aria-labelledby="${id}-title">
      <h3 id="${id}-title">${title}</h3>
      <pre id="${id}">${text}</pre>
    </section>`
}
