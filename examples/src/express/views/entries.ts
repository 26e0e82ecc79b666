import type { listEntries } from '../../address-book/users'
import { type Html, html } from './html'

export type Entry = Awaited<ReturnType<typeof listEntries>>[number]

const COLUMNS = ['Name', 'Email', 'Birthday', 'Phones', 'Favorite', 'Admin']

export function entriesTable(entries: Entry[]): Html {
  return html`
    <table>
      <thead><tr>${COLUMNS.map((column) => html`<th scope="col">${column}</th>`)}</tr></thead>
      <tbody>${entries.map(row)}</tbody>
    </table>`
}

function row({ id, name, email, born, phones, favorite, admin, photoType }: Entry): Html {
  return html`
    <tr>
      <th scope="row">${photoType && html`<img src="/users/${id}/photo" alt="">`}${name}</th>
      <td>${email}</td>
      <td>${born?.toISOString().slice(0, 10)}</td>
      <td>${phones.map(({ label, number }) => number && html`<div>${label} ${number}</div>`)}</td>
      <td>${favorite ? 'Yes' : 'No'}</td>
      <td>${admin ? 'Yes' : 'No'}</td>
    </tr>`
}
