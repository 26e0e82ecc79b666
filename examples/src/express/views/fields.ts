import type { ParamsError } from 'strong-parameters-express'
import { PHOTO_TYPES } from '../../address-book/filters'
import { type Html, html } from './html'
import { fieldName } from './panels'

type Keys = (string | number)[]

/** The form. After a refusal it is filled in again, with each message beside its field. */
export function userForm(refusal?: ParamsError): Html {
  const sentText = (keys: Keys): string => {
    const value = keys.reduce((held, key) => Object(held)[key], refusal?.values.user)
    return typeof value === 'string' ? value : ''
  }

  const field = (label: string, keys: Keys, attributes: Html): Html => {
    const name = fieldName(['user', ...keys])
    const id = keys.join('-')
    const error = refusal?.fieldErrors[name]?.join(', and ')
    return html`
      <div class="field">
        <label for="${id}">${label}</label>
        <input id="${id}" name="${name}" ${attributes}
          ${error && html`aria-invalid="true" aria-describedby="${id}-error"`}>
        ${error && html`<p class="error" id="${id}-error">${label} ${error}</p>`}
      </div>`
  }

  const input = (label: string, type: string, ...keys: Keys): Html =>
    field(label, keys, html`type="${type}" value="${sentText(keys)}"`)

  const checkbox = (label: string, key: string): Html =>
    field(label, [key], html`type="checkbox" ${sentText([key]) === 'on' && 'checked'}`)

  const phoneRow = (row: number): Html => html`
    <fieldset>
      <legend>Phone ${row + 1}</legend>
      ${input('Label', 'text', 'phones', row, 'label')}
      ${input('Number', 'tel', 'phones', row, 'number')}
    </fieldset>`

  // `novalidate` lets mistakes through to the server, whose answers this page is here to show.
  return html`
    <form method="post" action="/" enctype="multipart/form-data" novalidate>
      ${field('Name', ['name'], html`required value="${sentText(['name'])}"`)}
      ${input('Email', 'email', 'email')}
      ${input('Birthday', 'date', 'born')}
      ${[0, 1].map(phoneRow)}
      ${checkbox('Favorite', 'favorite')}
      ${checkbox('Admin (not yours to set: try it)', 'admin')}
      ${field('Photo', ['photo'], html`type="file" accept="${PHOTO_TYPES.join()}"`)}
      <button>Add to the book</button>
    </form>`
}
