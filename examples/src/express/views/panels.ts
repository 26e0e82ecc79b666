import type { Issue } from 'strong-parameters-express'
import { type Html, html } from './html'

/** What a posted form held, and which of its keys no filter names. */
export interface Traffic {
  sent: object
  dropped: Issue[]
}

/** Writes a path as a form names its field: `user[phones][0][number]`. */
export function fieldName(path: Issue['path']): string {
  return path.map((key, depth) => (depth === 0 ? key : `[${key}]`)).join('')
}

export function panels({ sent, dropped }: Traffic, permitted: object | undefined): Html {
  const droppedNames = dropped.map(({ path }) => fieldName(path)).join('\n')
  return html`
    <div class="panels">
      ${panel('Sent', JSON.stringify(sent, null, 2))}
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
