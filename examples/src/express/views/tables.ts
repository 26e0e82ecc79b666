import type { RouteEntry } from 'strong-parameters-express'
import type { listUsers } from '../../address-book/users'
import { type Content, type Html, html } from './html'

export type Entry = Awaited<ReturnType<typeof listUsers>>[number]

export function entriesTable(entries: Entry[]): Html {
  const rows = entries.map(({ name, email, born, phones, favorite, admin, photo }) => [
    [photo && html`<img src="${photo}" alt="">`, name],
    email,
    born?.toISOString().slice(0, 10),
    phones.map(({ label, number }) => html`<div>${label} ${number}</div>`),
    favorite ? 'Yes' : 'No',
    admin ? 'Yes' : 'No',
  ])
  return table(['Name', 'Email', 'Birthday', 'Phones', 'Favorite', 'Admin'], rows)
}

export function routesTable(routes: RouteEntry[]): Html {
  const rows = routes.map(({ method, path, query, body, permits, choices }) => [
    `${method} ${path}`,
    ...[query, body].map((state) => html`<span class="${state}">${state}</span>`),
    permits.map((key) => html`<code>${key}${onlyFor(key, choices?.body)}</code> `),
  ])
  return table(['Route', 'Query', 'Body', 'Permits'], rows)
}

/** Names the roles that may send a key, if some may not. */
function onlyFor(key: string, choices: Record<string, readonly string[]> = {}): Content {
  const roles = Object.keys(choices)
  const allowed = roles.filter((role) => choices[role]?.includes(key))
  const isLimited = allowed.length > 0 && allowed.length < roles.length
  return isLimited && html` <em>(${allowed.join(', ')} only)</em>`
}

function table(columns: string[], rows: Content[][]): Html {
  const row = ([head, ...cells]: Content[]): Html =>
    html`<tr><th scope="row">${head}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`
  return html`
    <div class="scroll"><table>
      <thead><tr>${columns.map((column) => html`<th scope="col">${column}</th>`)}</tr></thead>
      <tbody>${rows.map(row)}</tbody>
    </table></div>`
}
