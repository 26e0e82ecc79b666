import type { RouteEntry } from 'strong-parameters-express'
import { userForm } from './fields'
import { type Html, html } from './html'
import { explain, panels, type Submission } from './panels'
import { type Entry, entriesTable, routesTable } from './tables'

export function page(entries: Entry[], routes: RouteEntry[], submission?: Submission): string {
  const refused = submission?.errors.length ? submission : undefined
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${refused && 'Not saved: '}Address book</title>
        <link rel="icon" href="data:,">
        <link rel="stylesheet" href="/style.css">
      </head>
      <body>
        <header>
          <h1>Address book</h1>
          <p>The table has an <code>admin</code> column that only an admin may set. Here you are a visitor.</p>
        </header>
        <main>
          ${submission && outcome(submission)}
          <section>
            <h2>New entry</h2>
            ${userForm(refused)}
          </section>
          <section>
            <h2>Your request</h2>
            ${submission ? panels(submission) : html`<p>Add an entry to see what is sent, permitted and dropped.</p>`}
            <h2>In the database</h2>
            ${entriesTable(entries)}
          </section>
          <section class="routes">
            <h2>Routes</h2>
            <p>Input in an <span class="undeclared">undeclared</span> part gets a 400, except that a GET's
              query is emptied. Where it says <span class="later">later</span>, the handler filters the input.
              <code>&lt;unknown&gt;</code> keys depend on the role. See also the <a href="/openapi.json">OpenAPI document</a>.</p>
            ${routesTable(routes)}
          </section>
        </main>
      </body>
    </html>`.markup
}

function outcome({ errors }: Submission): Html {
  if (errors.length === 0) return html`<p class="outcome" role="status">Saved.</p>`
  const messages = errors.map((issue) => explain(issue)).join('; ')
  return html`<p class="outcome error" role="alert">Not saved: ${messages}.</p>`
}
