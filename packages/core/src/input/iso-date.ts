const LEAP_YEAR = String.raw`(?:\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)`
const MONTH_AND_DAY = String.raw`(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)`
const HOUR = String.raw`(?:[01]\d|2[0-3])`
const TIME = String.raw`${HOUR}:[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?`
const OFFSET = String.raw`(?:[Zz]|[+-]${HOUR}(?::?[0-5]\d)?)`

/** Knows the calendar, so that the same pattern can stand in a JSON Schema. */
export const ISO_DATE = new RegExp(
  String.raw`^(?:\d{4}-${MONTH_AND_DAY}|${LEAP_YEAR}-02-29)(?:[Tt ]${TIME}${OFFSET}?)?$`,
)

const MINUTE = 60_000
const FOUR_CENTURIES = 146_097 * 24 * 60 * MINUTE

/** Reads an ISO 8601 date or date-time. Unlike `new Date`, no offset means UTC. */
export function parseIsoDate(text: string): Date | undefined {
  if (!ISO_DATE.test(text)) return undefined
  // `Date.UTC` reads the years 0 to 99 as 19xx. The calendar repeats every 400 years.
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2) + 400
  const day = Date.UTC(year, twoDigits(text, 5) - 1, twoDigits(text, 8)) - FOUR_CENTURIES
  return new Date(text.length === 10 ? day : day + timeOfDay(text))
}

const LOST_SIGN = /^(.{11}\d\d:[\d:.,]+) (?=\d\d(?::?\d\d)?$)/

/** Puts back the `+` of an offset, which arrives as a space where the client didn't escape it. */
export function withOffsetSign(text: string): string {
  return text.includes(' ', 16) ? text.replace(LOST_SIGN, '$1+') : text
}

function timeOfDay(text: string): number {
  let time = (twoDigits(text, 11) * 60 + twoDigits(text, 14)) * MINUTE
  let at = 16
  if (text[at] === ':') {
    time += twoDigits(text, 17) * 1000
    at = 19
  }
  if (text[at] === '.' || text[at] === ',') {
    for (let unit = 100; isDigit(text.charCodeAt(++at)); unit = Math.floor(unit / 10)) {
      time += (text.charCodeAt(at) - 0x30) * unit
    }
  }
  if (text.length - at < 3) return time
  const minutes = text.length - at > 3 ? twoDigits(text, text.length - 2) : 0
  const offset = (twoDigits(text, at + 1) * 60 + minutes) * MINUTE
  return text[at] === '-' ? time + offset : time - offset
}

function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - 0x30) * 10 + text.charCodeAt(at + 1) - 0x30
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39
}
