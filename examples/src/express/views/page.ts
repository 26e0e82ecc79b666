import type { ParamsError, RouteEntry } from 'strong-parameters-express'
import { userForm } from './fields'
import { type Html, html } from './html'
import { panels, type Traffic } from './panels'
import { type Entry, entriesTable, routesTable } from './tables'

/** What the declaration made of a posted form: one or the other. */
export interface Outcome {
  permitted?: object
  error?: ParamsError
}

export function page(
  entries: Entry[],
  routes: RouteEntry[],
  outcome?: Outcome,
  traffic?: Traffic,
): string {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${outcome?.error && 'Not saved: '}Address book</title>
        <link rel="icon" href="data:,">
        <link rel="stylesheet" href="/style.css">
      </head>
      <body>
        <header>
          <h1>Address book</h1>
          <p>The table has an <code>admin</code> column that only an admin may set. Here you are a visitor.</p>
        </header>
        <main>
          ${outcome && summary(outcome)}
          <section>
            <h2>New entry</h2>
            ${userForm(outcome?.error)}
          </section>
          <section>
            <h2>Your request</h2>
            ${traffic ? panels(traffic, outcome?.permitted) : html`<p>Add an entry to see what is sent, permitted and dropped.</p>`}
            <h2>In the database</h2>
            ${entriesTable(entries)}
          </section>
          <section class="routes">
            <h2>Routes</h2>
            <p>Input in an <span class="undeclared">undeclared</span> part gets a 400, except that a GET's
              query is emptied. See also the <a href="/openapi.json">OpenAPI document</a>.</p>
            ${routesTable(routes)}
          </section>
        </main>
      </body>
    </html>`.markup
}

/** It names every field, as a message may be about one that the form doesn't have. */
function summary({ error }: Outcome): Html {
  if (error === undefined) return html`<p class="outcome" role="status">Saved.</p>`
  const messages = Object.entries(error.fieldErrors).map(
    ([name, all = []]) => `${name} ${all.join(', and ')}`,
  )
  return html`<p class="outcome error" role="alert">Not saved: ${messages.join('; ')}.</p>`
}
