import { type Entry, entriesTable } from './entries'
import { userForm } from './fields'
import { type Html, html } from './html'
import { panels, type Submission } from './panels'

export function page(entries: Entry[], submission?: Submission): string {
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
          <p>The table has an <code>admin</code> column that no request can set.</p>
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
            <div class="scroll">${entriesTable(entries)}</div>
          </section>
        </main>
      </body>
    </html>`.markup
}

function outcome({ errors }: Submission): Html {
  if (errors.length === 0) return html`<p class="outcome" role="status">Saved.</p>`
  const messages = errors.map(({ message }) => message).join('; ')
  return html`<p class="outcome error" role="alert">Not saved: ${messages}.</p>`
}
