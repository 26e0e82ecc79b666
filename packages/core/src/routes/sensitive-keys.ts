// In small letters and without dividers, so that one entry stands for `ownerId` and `owner_id`.
const SENSITIVE = new RegExp(
  `^(?:${[
    // What a user may do.
    '(?:is)?(?:admin|superuser|staff|moderator|(?:email)?verified|approved)',
    'role(?:id)?s?|permissions?|privileges?|scopes?',
    // Whose a record is.
    'owner|createdby',
    '(?:owner|user|author|account|tenant|workspace|team|company|org|organi[sz]ation)(?:uu)?id',
    // What only the server works out.
    'balance|credits?|passwordhash',
  ].join('|')})$`,
)

/** Whether a key's name says that it grants something, so that a client should seldom set it. */
export function isSensitiveKey(key: string): boolean {
  return SENSITIVE.test(key.toLowerCase().replace(/[-_ ]/g, ''))
}
