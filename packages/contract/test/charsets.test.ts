import { decode } from 'iconv-lite'
import { MalformedParameters } from 'strong-parameters'
import { parseBody } from 'strong-parameters/adapter'
import { FORM } from './support/loopback'

const hex = (bytes) => bytes.map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('')

function read(charset, bytes) {
  const message = { headers: { 'content-type': `${FORM}; charset=${charset}` } }
  try {
    return parseBody(message, Buffer.from(`a=${hex(bytes)}`)).a
  } catch (error) {
    if (!(error instanceof MalformedParameters)) throw error
  }
}

// Every first byte, before the second bytes at the edges of each charset's ranges.
const SAMPLE = Array.from({ length: 128 }, (_, at) => 0x80 + at).flatMap((lead) =>
  [0x41, 0x63, 0x7e, 0x7f, 0x81, 0xa1, 0xc0, 0xfd].map((trail) => [lead, trail]),
)

// Unicode has no characters for those that a user of Shift_JIS defines, so any choice is right.
const isUserDefined = (charset, [lead]) => charset === 'Shift_JIS' && lead >= 0xf0 && lead <= 0xf9

test.each(['EUC-KR', 'Big5', 'EUC-JP', 'Shift_JIS', 'GBK', 'windows-874'])(
  'two bytes of %s are read as iconv-lite reads them, or are refused',
  (charset) => {
    const results = SAMPLE.filter((bytes) => !isUserDefined(charset, bytes))
      .map((bytes) => [hex(bytes), read(charset, bytes), decode(Buffer.from(bytes), charset)])
      // GBK's newest edition has real characters where iconv-lite still has private ones.
      .filter(([, ours, theirs]) => ours !== undefined && !/\p{Co}/u.test(theirs))
    expect(results.length).toBeGreaterThan(100)
    expect(results.filter(([, ours, theirs]) => ours !== theirs)).toEqual([])
  },
)
